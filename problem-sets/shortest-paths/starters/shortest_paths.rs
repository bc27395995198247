use std::io::{self, Read};

const UNREACHED: i64 = i64::MAX / 2;

// Its towns are numbered from 0.
struct Road {
    from: usize,
    to: usize,
    length: i64,
}

fn distances(towns: usize, roads: &[Road]) -> Vec<i64> {
    let mut distance = vec![UNREACHED; towns];
    distance[0] = 0;
    // Your method goes here.
    distance
}

fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let mut words = input.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<i64>().unwrap();
    let (towns, n) = (next() as usize, next());
    let roads: Vec<Road> = (0..n)
        .map(|_| Road { from: next() as usize - 1, to: next() as usize - 1, length: next() })
        .collect();
    let reached: Vec<i64> = distances(towns, &roads).into_iter().filter(|&each| each != UNREACHED).collect();
    println!("{} {}", reached.len(), reached.iter().sum::<i64>());
}
