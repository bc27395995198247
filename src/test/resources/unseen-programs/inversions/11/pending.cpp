#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>
using namespace std;

int main()
{
    int n;
    scanf("%d", &n);
    size_t cap = (size_t)sqrt((double)n) + 1;
    vector<int> old, fresh;
    long long cnt = 0;

    for (int i = 0; i < n; i++)
    {
        int x;
        scanf("%d", &x);
        cnt += old.end() - upper_bound(old.begin(), old.end(), x);
        cnt += count_if(fresh.begin(), fresh.end(), [x](int y) { return y > x; });
        fresh.push_back(x);

        if (fresh.size() == cap)
        {
            sort(fresh.begin(), fresh.end());
            vector<int> both(old.size() + fresh.size());
            merge(old.begin(), old.end(), fresh.begin(), fresh.end(), both.begin());
            old.swap(both);
            fresh.clear();
        }
    }
    printf("%lld\n", cnt);
    return 0;
}
