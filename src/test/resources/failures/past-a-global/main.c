#include <stdio.h>
#include <stdlib.h>
char crossed[100];
void cross(char *all, long end) {
    for (long i = 4; i != end * 2 + 1; i += 2) all[i] = 1;
}

int main(void) {
    long n;
    scanf("%ld", &n);
    cross(crossed, n + 2);
    printf("%d\n", crossed[n]);
}
