#include <cstdio>
#include <deque>
#include <optional>

struct Window
{
    std::deque<int> items;
    long long sum = 0;

    void grow(int x)
    {
        items.push_back(x);
        sum += x;
    }

    void discard()
    {
        while (!items.empty())
        {
            sum -= items.front();
            items.pop_front();
        }
    }
};

int main()
{
    int n = 0;
    std::scanf("%d", &n);
    Window w;
    std::optional<long long> record;
    for (int i = 0; i < n; ++i)
    {
        int x = 0;
        std::scanf("%d", &x);
        w.grow(x);
        if (!record || w.sum > *record)
            record = w.sum;
        if (w.sum < 0)
            w.discard();
    }
    std::printf("%lld\n", *record);
    return 0;
}
