int is_prime(int candidate);
