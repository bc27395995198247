#include <algorithm>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <vector>

class SegmentTree {
public:
    explicit SegmentTree(int size) : size_(size), sum_(4 * static_cast<std::size_t>(size), 0) {}
    void mark(int pos) { mark(1, 0, size_ - 1, pos); }
    int countFrom(int pos) const { return countFrom(1, 0, size_ - 1, pos); }

private:
    void mark(int node, int lo, int hi, int pos) {
        ++sum_[node];
        if (lo == hi) return;
        const int mid = lo + (hi - lo) / 2;
        if (pos <= mid) mark(2 * node, lo, mid, pos);
        else mark(2 * node + 1, mid + 1, hi, pos);
    }

    int countFrom(int node, int lo, int hi, int pos) const {
        if (hi < pos) return 0;
        if (lo >= pos) return sum_[node];
        const int mid = lo + (hi - lo) / 2;
        return countFrom(2 * node, lo, mid, pos) + countFrom(2 * node + 1, mid + 1, hi, pos);
    }

    int size_;
    std::vector<int> sum_;
};

int main() {
    int n = 0;
    std::cin >> n;
    std::vector<int> values(n), order(n);
    for (auto& v : values) std::cin >> v;
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return values[a] < values[b]; });

    SegmentTree tree(n);
    std::int64_t inversions = 0;
    for (int pos : order) {
        inversions += tree.countFrom(pos);
        tree.mark(pos);
    }
    std::cout << inversions << std::endl;
    return 0;
}
