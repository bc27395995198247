#include <iostream>
#include <tuple>
#include <vector>
using namespace std;

int main()
{
	int numTowns, numRoads;
	cin >> numTowns >> numRoads;

	vector<tuple<int, int, long long>> roads(numRoads);
	for (auto &[a, b, len] : roads)
		cin >> a >> b >> len;

	const long long BIG = 1LL << 62;
	vector<long long> best(numTowns + 1, BIG);
	best[1] = 0;

	bool changed;
	do
	{
		changed = false;
		for (const auto &[a, b, len] : roads)
		{
			if (best[a] + len < best[b])
			{
				best[b] = best[a] + len;
				changed = true;
			}
		}
	} while (changed);

	int reachable = 0;
	long long sum = 0;
	for (long long x : best)
	{
		if (x == BIG)
			continue;
		reachable++;
		sum += x;
	}
	cout << reachable << " " << sum << endl;
	return 0;
}
