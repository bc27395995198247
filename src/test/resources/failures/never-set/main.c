#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, x;
    long long run = 0, best;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &x);
        run = (run > 0 ? run : 0) + x;
        if (run > best) best = run;
    }
    printf("%lld\n", best);
}
