#include <stdio.h>
#include <stdlib.h>
#include "stdafx.h"

int main(void) {
    long n, count = 0;
    scanf("%ld", &n);
    char *crossed = (char *) calloc(n + 1, 1);
    for (long p = 2; p < n; p++) {
        if (crossed[p]) continue;
        count++;
        for (long m = p * p; m < n; m += p) crossed[m] = 1;
    }
    printf("%ld\n", count);
}
