// A Fenwick tree over the values.
#include <iostream>
#include <vector>

int main() {
    int n;
    std::cin >> n;
    std::vector<int> tree(n + 1);
    long long inversions = 0;
    for (int seen = 0, value; std::cin >> value; seen++) {
        inversions += seen;
        for (int i = value; i > 0; i -= i & -i) inversions -= tree[i];
        for (int i = value; i <= n; i += i & -i) tree[i]++;
    }
    std::cout << inversions << "\n";
}
