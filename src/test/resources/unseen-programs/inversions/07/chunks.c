#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t inside(const int *a, int len)
{
    int64_t c = 0;
    for (int i = 0; i < len; ++i)
        for (int j = i + 1; j < len; ++j)
            if (a[i] > a[j]) ++c;
    return c;
}

int main(void)
{
    int n;
    if (scanf("%d", &n) != 1) return 1;

    int step = 1;
    while (step * step < n) ++step;

    int *chunk = malloc(sizeof(int) * step);
    int *freq = calloc(n + 2, sizeof(int));
    int *above = calloc(n + 2, sizeof(int)); // above[v]: numbers > v in earlier chunks
    int64_t total = 0;

    for (int done = 0; done < n; done += step) {
        int len = n - done < step ? n - done : step;
        for (int i = 0; i < len; ++i) {
            if (scanf("%d", chunk + i) != 1) return 1;
            total += above[chunk[i]];
            ++freq[chunk[i]];
        }
        total += inside(chunk, len);
        for (int v = n - 1; v >= 1; --v)
            above[v] = above[v + 1] + freq[v + 1];
    }

    printf("%" PRId64 "\n", total);
    free(chunk);
    free(freq);
    free(above);
    return 0;
}
