#include <iostream>

long long count_primes_below(long long n) {
    // Your method goes here.
    return 0;
}

int main() {
    long long n;
    std::cin >> n;
    std::cout << count_primes_below(n) << '\n';
}
