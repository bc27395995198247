#include <stdio.h>
#include <stdlib.h>

/* a prime has exactly two divisors */
int main(void)
{
	char line[64];
	int n, i, j, divisors, answer;

	if (fgets(line, sizeof line, stdin) == NULL)
		return 1;
	n = atoi(line);
	answer = 0;
	for (i = 1; i < n; i++) {
		divisors = 0;
		for (j = 1; j <= i; j++)
			if (i % j == 0)
				divisors++;
		if (divisors == 2)
			answer++;
	}
	printf("%d\n", answer);
	return 0;
}
