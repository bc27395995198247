import java.util.Scanner;

class Recursion
{
	// week 5: no loops allowed in the helper
	static boolean hasFactorFrom(int x, int d)
	{
		if (d > x / 2) return false;
		return x % d == 0 || hasFactorFrom(x, d + 1);
	}

	public static void main(String args[])
	{
		int n = Integer.parseInt(new Scanner(System.in).nextLine().trim());
		int primes = 0;
		for (int x = n - 1; x >= 2; --x)
		{
			if (!hasFactorFrom(x, 2)) ++primes;
		}
		System.out.print(primes);
	}
}
