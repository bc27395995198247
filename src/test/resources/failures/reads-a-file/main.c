#include <stdio.h>
#include <stdlib.h>

int main(void) {
    long n, count = 0;
    FILE *in = fopen("input.txt", "r");
    fscanf(in, "%ld", &n);
    char *crossed = calloc(n + 1, 1);
    for (long p = 2; p < n; p++) {
        if (crossed[p]) continue;
        count++;
        for (long m = p * p; m < n; m += p) crossed[m] = 1;
    }
    printf("%ld\n", count);
}
