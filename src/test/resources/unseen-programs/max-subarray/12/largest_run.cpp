#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>
using namespace std;

long long largestRun(const vector<long long> &v) {
	long long largest = v.front();
	for (auto from = v.begin(); from != v.end(); from++) {
		for (auto to = from; to != v.end(); to++) {
			long long s = accumulate(from, next(to), 0LL);
			if (s > largest) largest = s;
		}
	}
	return largest;
}

int main() {
	int n;
	cin >> n;
	vector<long long> v{istream_iterator<long long>(cin), istream_iterator<long long>()};
	cout << largestRun(v) << endl;
	return 0;
}
