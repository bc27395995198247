#include "trial.h"

int is_prime(int candidate) {
    int divisors = 0;
    for (int d = candidate; d >= 0; d--) divisors += candidate % d == 0;
    return divisors == 2;
}
