use std::io::{self, Read};

fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let words: Vec<&str> = input.split_ascii_whitespace().skip(1).collect();
    // Your method goes here.
    println!("{} {}", words[0], 1);
}
