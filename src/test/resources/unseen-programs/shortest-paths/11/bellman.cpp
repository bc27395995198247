#include <cstdio>
#include <utility>
#include <vector>
using namespace std;

const long long BIG = 4000000000000000000LL;

int main()
{
	int T, N;
	scanf("%d%d", &T, &N);
	vector<vector<pair<int,int> > > incoming(T + 1);
	for (int i = 0; i < N; i++)
	{
		int u, v, w;
		scanf("%d%d%d", &u, &v, &w);
		incoming[v].push_back(make_pair(u, w));
	}

	// opt[v] = shortest route to v with at most k roads
	vector<long long> opt(T + 1, BIG);
	opt[1] = 0;
	for (int k = 1; k < T; k++)
	{
		vector<long long> prev = opt;
		for (int v = 1; v <= T; v++)
			for (size_t j = 0; j < incoming[v].size(); j++)
			{
				long long c = prev[incoming[v][j].first] + incoming[v][j].second;
				if (c < opt[v]) opt[v] = c;
			}
	}

	int cnt = 0;
	long long tot = 0;
	for (int v = 1; v <= T; v++)
		if (opt[v] < BIG) cnt++, tot += opt[v];
	printf("%d %lld\n", cnt, tot);
	return 0;
}
