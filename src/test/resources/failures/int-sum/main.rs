fn main() {
    let mut input = String::new();
    std::io::Read::read_to_string(&mut std::io::stdin(), &mut input).unwrap();
    let (mut run, mut best) = (0i32, i32::MIN);
    for word in input.split_whitespace().skip(1) {
        let value: i32 = word.parse().unwrap();
        run = run.max(0) + value;
        best = best.max(run);
    }
    println!("{}", best);
}
