#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, x;
    long run = 0, best = -2000000000;
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &x);
        run = (run > 0 ? run : 0) + x;
        if (run > best) best = run;
    }
    printf("%d\n", best);
}
