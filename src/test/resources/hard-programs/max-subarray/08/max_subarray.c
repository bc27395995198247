#include <stdio.h>
#include <stdlib.h>
struct item { long long value; struct item *next; };
int main(void) {
    int n;
    struct item *head = NULL;
    scanf("%d", &n);
    while (n--) {
        struct item *p = malloc(sizeof *p);
        scanf("%lld", &p->value);
        p->next = head;
        head = p;
    }
    long long best = head->value;
    for (struct item *p = head; p; p = p->next) {
        long long sum = 0;
        for (struct item *q = p; q; q = q->next)
            if ((sum += q->value) > best) best = sum;
    }
    printf("%lld\n", best);
}
