#include <stdio.h>

int main()
{
  int n, len, start, k;
  scanf("%d", &n);
  long long nums[n];
  for (k = 0; k < n; k++) scanf("%lld", &nums[k]);

  long long record = nums[0];
  for (len = 1; len <= n; len++)
  {
    for (start = 0; start + len <= n; start++)
    {
      long long t = 0;
      for (k = 0; k < len; k++) t = t + nums[start + k];
      if (t > record) record = t;
    }
  }
  printf("%lld\n", record);
  return 0;
}
