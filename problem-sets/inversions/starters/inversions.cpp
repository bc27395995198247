#include <iostream>
#include <vector>

long long count_inversions(std::vector<int>& values) {
    // Your method goes here.
    return 0;
}

int main() {
    std::ios::sync_with_stdio(false);
    int n;
    std::cin >> n;
    std::vector<int> values(n);
    for (int& value : values) {
        std::cin >> value;
    }
    std::cout << count_inversions(values) << '\n';
}
