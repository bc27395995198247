#include <stdio.h>
#include <stdlib.h>

typedef long long ll;

int n;
int *arr, *freq, *bigger;

// bigger[v] = how many numbers of the finished batches are > v
void rebuild() {
	bigger[n] = 0;
	for (int v = n - 1; v >= 1; v--)
		bigger[v] = bigger[v + 1] + freq[v + 1];
}

ll do_batch(int from, int to) {
	ll c = 0;
	for (int i = from; i < to; i++) {
		c += bigger[arr[i]];
		for (int j = from; j < i; j++)
			c += arr[j] > arr[i];
		freq[arr[i]]++;
	}
	return c;
}

int main() {
	scanf("%d", &n);
	arr = calloc(n + 1, sizeof(int));
	freq = calloc(n + 1, sizeof(int));
	bigger = calloc(n + 1, sizeof(int));
	for (int i = 0; i < n; i++) scanf("%d", arr + i);

	int len = 1;
	while ((ll)len * len < n) len++;

	ll answer = 0;
	for (int s = 0; s < n; s += len) {
		answer += do_batch(s, s + len < n ? s + len : n);
		rebuild();
	}
	printf("%lld\n", answer);
	return 0;
}
