#include <cstdio>
#include <vector>

int main() {
    int n, count = 0;
    scanf("%d", &n);
    std::vector<char> crossed(n + 1);
    for (int p = 0; p <= n + 1; p++) count += !crossed[p];
    printf("%d\n", count);
}
