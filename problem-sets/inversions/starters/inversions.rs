use std::io::{self, Read};

fn count_inversions(values: &mut [i32]) -> i64 {
    // Your method goes here.
    0
}

fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let mut values: Vec<i32> = input.split_ascii_whitespace().skip(1).map(|word| word.parse().unwrap()).collect();
    println!("{}", count_inversions(&mut values));
}
