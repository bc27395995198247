#include <stdio.h>

int main()
{
    unsigned n, i, j, found = 0;
    scanf("%u", &n);
    for (i = 2; i < n; i++) {
        for (j = 2; j < i; j++)
            if (!(i % j))
                goto next;
        found++;
next:   ;
    }
    fprintf(stderr, "checked up to %u\n", n);
    printf("%u\n", found);
    return 0;
}
