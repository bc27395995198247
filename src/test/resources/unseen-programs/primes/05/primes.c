#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef long long ll;

int main(void)
{
    ll n, root = 1, count = 0;
    if (scanf("%lld", &n) != 1) return 1;
    while (root * root < n) root++;

    char *mark = calloc(root + 1, 1);
    ll *prime = malloc((root + 1) * sizeof(ll));
    ll *next = malloc((root + 1) * sizeof(ll));
    int np = 0;
    for (ll i = 2; i <= root; i++) {
        if (mark[i]) continue;
        prime[np] = i;
        next[np++] = i * i;
        for (ll j = i * i; j <= root; j += i) mark[j] = 1;
    }

    /* the same buffer now serves for each segment */
    for (ll low = 2; low < n; low += root) {
        ll high = low + root < n ? low + root : n;
        memset(mark, 0, root);
        for (int k = 0; k < np; k++) {
            ll j = next[k], p = prime[k];
            for (; j < high; j += p) mark[j - low] = 1;
            next[k] = j;
        }
        for (ll j = 0; j < high - low; j++) count += !mark[j];
    }
    printf("%lld\n", count);
    free(mark);
    free(prime);
    free(next);
    return 0;
}
