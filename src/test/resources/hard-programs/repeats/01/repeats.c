#include <stdio.h>
char s[400005];
int main(void) {
    int n, m, count = 0;
    sscanf(fgets(s, sizeof s, stdin), "%d %d", &n, &m);
    fgets(s, sizeof s, stdin);
    for (int i = 0; i + m <= n; i++) {
        int found = 0;
        for (int j = 0; j < i; j++) {
            int wrong = 0;
            for (int k = 0; k < m; k++) wrong += s[i + k] != s[j + k];
            if (wrong == 0) found = 1;
        }
        count += found;
    }
    printf("%d\n", count);
}
