#include <algorithm>
#include <functional>
#include <future>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

namespace {

using Num = long long;

Num countRange(Num from, Num to, Num chunk, const std::vector<Num>& seeds)
{
    Num result = 0;
    std::vector<unsigned char> flag;
    while (from < to) {
        const Num len = std::min(chunk, to - from);
        flag.assign(len, 1);
        for (const Num p : seeds) {
            Num offset = p * p >= from ? p * p - from : (p - from % p) % p;
            for (; offset < len; offset += p)
                flag[offset] = 0;
        }
        result = std::accumulate(flag.begin(), flag.end(), result);
        from += len;
    }
    return result;
}

}  // namespace

int main()
{
    std::string line;
    std::getline(std::cin, line);
    const Num n = std::max(2LL, std::stoll(line));

    std::vector<Num> seeds;
    Num c = 2;
    for (; c * c < n; ++c) {
        bool prime = true;
        for (Num d = 2; prime && d * d <= c; ++d)
            prime = c % d != 0;
        if (prime)
            seeds.push_back(c);
    }

    constexpr int parts = 3;
    std::vector<std::future<Num>> jobs;
    for (int i = 0; i < parts; ++i) {
        const Num from = 2 + (n - 2) * i / parts;
        const Num to = 2 + (n - 2) * (i + 1) / parts;
        jobs.push_back(std::async(std::launch::async, countRange, from, to, c, std::cref(seeds)));
    }

    Num total = 0;
    for (auto& job : jobs)
        total += job.get();
    std::cout << total << std::endl;
}
