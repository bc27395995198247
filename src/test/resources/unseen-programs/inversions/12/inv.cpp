#include <iostream>
#include <vector>

using namespace std;

bool isInversion(const vector<int>& list, int i, int j) {
	return i < j && list.at(i) > list.at(j);
}

int main() {
	int size;
	cin >> size;

	vector<int> list;
	for (int i = 0; i < size; i++) {
		int number;
		cin >> number;
		list.push_back(number);
	}

	long long found = 0;
	for (int j = 0; j < size; j++) {
		for (int i = 0; i < j; i++) {
			if (isInversion(list, i, j)) {
				found++;
			}
		}
	}

	cout << found << endl;
	return 0;
}
