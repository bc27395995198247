labels:
  n: text size n
  m: repeat length m
  answer: number of m-repeats
start: 1000
largest: 1e9
operations: {name: character comparisons, count: calls, method: compare}
# The references read n bytes of any value after this line, so a file needs no cleaning.
textHeader: "{n} {m}"

source: Moffat and Hawking, “Speed Thrills” (2026, CC BY 4.0), timed in C on a 2024 MacBook Pro M3, on newspaper text
experiments:
  counts:
    title: The table of character comparisons
    steps: [0, 1, 2, 3]
    sizes: [1e3, 1e4, 1e5, 1e6]
  times:
    - {step: 3, n: 2e8, seconds: 26.253}
  largeRun:
    step: 3
    n: 2e8
    published: The paper's run takes 26.3 seconds and 1,525.9 MiB, and finds 10,189,540 repeats in its own text.
