use std::io::{self, Read};

fn count_primes_below(n: u64) -> u64 {
    // Your method goes here.
    0
}

fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    println!("{}", count_primes_below(input.trim().parse().unwrap()));
}
