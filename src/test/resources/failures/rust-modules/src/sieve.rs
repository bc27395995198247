pub fn below(n: usize) -> usize {
    let mut crossed = vec![false; n + 1];
    let mut count = 0;
    for p in 2..n {
        if !crossed[p] {
            count += 1;
            (p * p..n).step_by(p).for_each(|multiple| crossed[multiple] = true);
        }
    }
    count
}
