#include <stdio.h>
#include <stdlib.h>

int main()
{
    int howMany;
    int first, last, k;
    long long sum, largest;
    int *numbers;

    // read the list
    scanf("%d", &howMany);
    numbers = calloc(howMany, sizeof(int));
    for (k = 0; k < howMany; k++)
    {
        scanf("%d", &numbers[k]);
    }

    // try every run
    largest = numbers[0];
    for (last = 0; last < howMany; last++)
    {
        for (first = 0; first <= last; first++)
        {
            sum = 0;
            k = first;
            while (k <= last)
            {
                sum = sum + numbers[k];
                k++;
            }
            if (sum > largest)
            {
                largest = sum;
            }
        }
    }

    printf("%lld\n", largest);
    return 0;
}
