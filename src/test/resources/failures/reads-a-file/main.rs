fn main() {
    let input = std::fs::read_to_string("input.txt").unwrap();
    println!("{}", input.len());
}
