#include <stdio.h>
#include <stdlib.h>

int main() {
    int n, m, c;
    scanf("%d %d", &n, &m);
    while ((c = getchar()) != '\n' && c != EOF)
        ;
    char *s = malloc(n + 1);
    for (int i = 0; i < n; i++)
        s[i] = getchar();

    int count = 0;
    for (int i = 1; i + m <= n; i++) {
        for (int j = 0; j < i; j++) {
            int k = 0;
            while (k < m && s[i + k] == s[j + k])
                k++;
            if (k == m) {
                count++;
                break;
            }
        }
    }
    printf("%d\n", count);
    free(s);
    return 0;
}
