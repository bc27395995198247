#include <cmath>
#include <iostream>
#include <vector>

class AboveCounter
{
    int side;
    std::vector<int> inRow, laterRows;

public:
    AboveCounter(int top) : side(int(std::sqrt(top)) + 1), inRow(top + 1), laterRows(top / side + 1) {}

    int above(int v) const { return inRow.at(v) + laterRows.at(v / side); }

    void record(int v)
    {
        int row = v / side;
        for (int u = row * side; u < v; u++)
            inRow[u]++;
        for (int r = 0; r < row; r++)
            laterRows[r]++;
    }
};

int main()
{
    int n, v;
    std::cin >> n;
    AboveCounter counter(n);
    long long inversions = 0;
    for (int i = 0; i < n && std::cin >> v; i++)
    {
        inversions += counter.above(v);
        counter.record(v);
    }
    std::cout << inversions << std::endl;
    return 0;
}
