#include <limits.h>
#include <stdio.h>

int main(void)
{
	long long x, sum = 0, low = 0, best = LLONG_MIN;

	scanf("%*d");
	while (scanf("%lld", &x) == 1) {
		sum += x;
		if (sum - low > best)
			best = sum - low;
		if (sum < low)
			low = sum;
	}
	printf("%lld\n", best);
	return 0;
}
