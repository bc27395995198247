#include <stdio.h>
#include <stdlib.h>
#include "trial.h"

int main(void) {
    int n, count = 0;
    scanf("%d", &n);
    for (int c = 2; c < n; c++) count += is_prime(c);
    printf("%d\n", count);
}
