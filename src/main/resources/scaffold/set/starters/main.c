#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n;
    if (scanf("%d", &n) != 1) {
        return 1;
    }
    char (*words)[11] = malloc(n * sizeof *words);
    for (int i = 0; i < n; i++) {
        if (scanf("%10s", words[i]) != 1) {
            return 1;
        }
    }
    /* Your method goes here. */
    printf("%s %d\n", words[0], 1);
    free(words);
    return 0;
}
