#include <stdio.h>

int main()
{
    int n;
    int i, j;
    int factors;
    int answer = 0;

    scanf("%d", &n);

    for (i = 1; i < n; i++)
    {
        factors = 0;
        for (j = 1; j <= i; j++)
        {
            if (i % j == 0)
                factors++;
        }
        // a prime has exactly two factors
        if (factors == 2)
            answer++;
    }

    printf("%d\n", answer);
    return 0;
}
