labels:
  n: finding primes up to n
  answer: number of primes < n
start: 1000
largest: 1e18
operations: {name: mod operations, count: remainders}

source: Moffat and Hawking, “Speed Thrills” (2026, CC BY 4.0), timed in C on a 2024 MacBook Pro M3
experiments:
  counts:
    title: The table of divisions
    steps: [0, 1, 2, 3]
    sizes: [1e3, 1e4, 1e5, 1e6, 1e7]
    published:
      0: ["497,503", ×100.5, ×100.0, ×100.0, ×100.0]
      1: ["78,021", ×74.0, ×78.8, ×82.5, ×85.3]
      2: ["5,287", ×22.2, ×23.4, ×24.7, ×25.8]
      3: ["2,800", ×15.6, ×17.0, ×18.7, ×20.5]
  times:
    - {step: 0, n: 1e5, seconds: 2.5}
    - {step: 0, n: 1e6, seconds: 250}
    - {step: 1, n: 1e5, seconds: 0.26}
    - {step: 1, n: 1e6, seconds: 18.6}
    - {step: 1, n: 1e7, seconds: 1560}
    - {step: 2, n: 1e6, seconds: 0.09}
    - {step: 2, n: 1e7, seconds: 1.23}
    - {step: 3, n: 1e9, seconds: 106}
    - {step: 4, n: 1e9, seconds: 6.5}
    - {step: 5, n: 1e12, seconds: 1767}
  segments:
    step: 5
    beside: 4
    n: 1e9
    values: [4096, 16384, 65536, 262144, 1048576, 4194304, 16777216, 67108864]
    published: The paper's times rise as the segment outgrows a 16 MiB cache.
  threads:
    step: 6
    beside: 5
    n: 1e10
    published: On 12 cores the paper reaches 6.6 times one thread, and 5.9 times the sequential sieve.
