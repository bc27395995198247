#include <stdio.h>
#include <stdlib.h>

void main() {
    puts("0");
}
