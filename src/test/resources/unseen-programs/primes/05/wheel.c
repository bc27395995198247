#include <stdio.h>
#include <stdbool.h>

/* gaps between the numbers coprime to 30, starting from 7 */
static const unsigned gap[8] = {4, 2, 4, 2, 4, 6, 2, 6};

static bool is_prime(unsigned x)
{
	if (x == 2 || x == 3 || x == 5)
		return true;
	if (x % 2 == 0 || x % 3 == 0 || x % 5 == 0)
		return false;
	for (unsigned d = 7, w = 0; d <= x / d; d += gap[w], w = (w + 1) & 7)
		if (x % d == 0)
			return false;
	return true;
}

int main(void)
{
	unsigned n, cnt = 0;

	if (scanf("%u", &n) != 1)
		return 1;
	for (unsigned x = 2; x < n; x++)
		cnt += is_prime(x);
	printf("%u\n", cnt);
	return 0;
}
