#include <stdio.h>
#include <stdlib.h>
typedef struct node { int key, copies, bigger; struct node *left, *right; } node;
int main(void) {
    int n, x;
    node *root = NULL;
    long long total = 0;
    scanf("%d", &n);
    while (n-- > 0) {
        scanf("%d", &x);
        node **p = &root;
        while (*p && (*p)->key != x) {
            if (x < (*p)->key) {
                total += (*p)->copies + (*p)->bigger;
                p = &(*p)->left;
            } else {
                (*p)->bigger++;
                p = &(*p)->right;
            }
        }
        if (!*p) {
            *p = calloc(1, sizeof(node));
            (*p)->key = x;
        }
        total += (*p)->bigger;
        (*p)->copies++;
    }
    printf("%lld\n", total);
}
