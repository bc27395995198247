use std::io::{self, Read};

fn count_repeats(text: &[u8], m: usize) -> usize {
    // Your method goes here.
    0
}

fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let mut lines = input.lines();
    let m = lines.next().unwrap().split_ascii_whitespace().nth(1).unwrap().parse().unwrap();
    let text = lines.next().unwrap_or("");
    println!("{}", count_repeats(text.as_bytes(), m));
}
