#include <stdio.h>
#include <stdlib.h>
char *s;
int m;
void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
int count(int *p, int k, int depth) {
    int total = 0;
    for (; k > 1 && depth < m; depth++) {
        char pivot = s[p[rand() % k] + depth];
        int lt = 0, i = 0, gt = k;
        while (i < gt) {
            char c = s[p[i] + depth];
            if (c < pivot) swap(p + lt++, p + i++);
            else if (c > pivot) swap(p + i, p + --gt);
            else i++;
        }
        total += count(p, lt, depth) + count(p + gt, k - gt, depth);
        p += lt;
        k = gt - lt;
    }
    return total + (k > 1 ? k - 1 : 0);
}
int main(void) {
    int n;
    scanf("%d %d ", &n, &m);
    s = malloc(n + 1);
    int *p = malloc((n + 1) * sizeof(int));
    for (int i = 0; i < n; i++) { s[i] = getchar(); p[i] = i; }
    printf("%d\n", count(p, n - m + 1, 0));
}
