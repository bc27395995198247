#include <stdio.h>
#include <string.h>
#define MAX 500000
int from[MAX], to[MAX], len[MAX];
long long old[MAX], now[MAX];
int main(void) {
    char line[100];
    int t, n, count = 0;
    long long sum = 0;
    sscanf(fgets(line, sizeof line, stdin), "%d %d", &t, &n);
    for (int i = 0; i < n; i++) sscanf(fgets(line, sizeof line, stdin), "%d %d %d", from + i, to + i, len + i);
    for (int v = 2; v <= t; v++) now[v] = -1;
    for (int k = 1; k < t; k++) {
        memcpy(old, now, (t + 1) * sizeof now[0]);
        for (int i = 0; i < n; i++)
            if (old[from[i]] >= 0 && (now[to[i]] < 0 || old[from[i]] + len[i] < now[to[i]]))
                now[to[i]] = old[from[i]] + len[i];
    }
    for (int v = 1; v <= t; v++)
        if (now[v] >= 0) { count++; sum += now[v]; }
    printf("%d %lld\n", count, sum);
}
