#include <stdio.h>
#include <stdlib.h>

int main(void) {
    long n, concept = 0;
    scanf("%ld", &n);
    char *crossed = (char *) calloc(n + 1, 1);
    for (long p = 2; p < n; p++) {
        if (crossed[p]) continue;
        concept++;
        for (long m = p * p; m < n; m += p) crossed[m] = 1;
    }
    printf("%ld\n", concept);
}
