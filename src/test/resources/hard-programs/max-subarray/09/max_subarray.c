#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <limits.h>
int main(void) {
    char *line = NULL;
    size_t cap = 0;
    getline(&line, &cap, stdin);
    int n = atoi(line), used;
    getline(&line, &cap, stdin);
    char *p = line;
    long long best = LLONG_MIN, here = 0, x;
    for (int i = 0; i < n; i++) {
        sscanf(p, "%lld%n", &x, &used);
        p += used;
        here = here > 0 ? here + x : x;
        if (here > best) best = here;
    }
    printf("%lld\n", best);
    free(line);
}
