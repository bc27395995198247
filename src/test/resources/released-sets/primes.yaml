format: 1
title: Counting primes
showcase: 1e12

randomCases:
  - {input: prime, n: 300}
  - {input: past-square, n: 1500}
  - {input: past-prime, n: 2000}

sweep: {input: number, baseline: 40, from: 250, countTo: 3e11, to: 1e13}

probes:
  divisions: {n: [4000, 24000, 144000]}

steps:
  - name: Every divisor
    time: n²
    memory: constant
    growth: {power: 2}
    asks: Print the right count, by any method.
    checks: [{n: 2000}]

  - name: Stop at the first factor
    time: n² / log n
    memory: constant
    growth: {power: 2, logs: -1}
    asks: Spend almost nothing on most numbers that are not prime.
    hint: One factor settles the matter. What does your loop do after it has found one?
    checks: [{n: 10000}]
    criteria:
      - {measure: work, atMost: 1.94, doubt: 0.015}

  - name: Stop at the square root
    time: n^1.5 / log n
    memory: constant
    growth: {power: 1.5, logs: -1}
    asks: Prove a number prime without trying most of the numbers below it.
    hint: If c = a × b, can both a and b be larger than √c?
    checks: [{n: 200000}]
    criteria:
      - {measure: work, atMost: 1.65, doubt: 0.05}

  - name: Divide by primes only
    time: n^1.5 / log² n
    memory: n / log n
    growth: {power: 1.5, logs: -2}
    asks: Try only divisors that could be a smallest factor.
    hint: >-
      If 2 and 3 do not divide c, then 4, 6 and 9 cannot. Skipping a few such numbers saves a fixed share;
      which list of divisors skips them all?
    checks: [{n: 1000000}]
    criteria:
      - {measure: work, atMost: 1.65, doubt: 0.05}
      - measure: work-beyond-linear
        probe: divisions
        atMost: 1.36
        doubt: 0.012
        otherwise: It still tries divisors that are not prime.

  - name: Sieve of Eratosthenes
    time: n log log n
    memory: n
    growth: {power: 1, logs: 0.4}
    asks: Spend about the same on each number, however large it is.
    hint: Turn the question round. Do not ask what divides each number; let each prime cross out its multiples.
    checks: [{n: 1e7}]
    criteria:
      - {measure: work-with-floor, atMost: 1.095, doubt: 0.015}

  - name: Segmented sieve
    time: n log log n
    memory: √n
    growth: {power: 1, logs: 0.4}
    asks: Sieve without holding the whole range in memory.
    hint: Only the primes up to √n cross anything out. Find them first, then sieve one short stretch at a time.
    checks: [{n: 2.2e9}]
    criteria:
      - {measure: work-with-floor, atMost: 1.095, doubt: 0.015}
      - measure: memory
        atMost: 0.02
        otherwise: It keeps something for every number below n, so it will run out of memory before it runs out of time.

  - name: Segmented sieve on threads
    time: n log log n / cores
    memory: √n a thread
    growth: {power: 1, logs: 0.4}
    asks: Share the segments between threads that run at the same time.
    hint: A segment needs nothing from the one before if a division finds each prime's first multiple in it.
    criteria:
      - {measure: work-with-floor, atMost: 1.095, doubt: 0.015}
      - {measure: memory, atMost: 0.02}
      - {measure: busiest-thread, atMost: 0.8, doubt: 0.03}

  - name: Count without listing
    time: below n
    memory: √n
    growth: {power: 0.75, logs: -1}
    asks: Find how many primes there are without visiting every number.
    hint: >-
      Keep only how many numbers up to v survive the sieve so far. Which values of v do you ever need?
      Look up Legendre, Meissel and Lucy_Hedgehog.
    checks: [{n: 1.1e10}]
    criteria:
      - {measure: work-below-linear, atMost: 0.98, doubt: 0.01}

paceSetters:
  - name: wheel
    step: 6
    description: A bit-packed, wheel-factorised, cache-sized segmented sieve on all cores.
  - name: combinatorial
    step: 7
    description: The method of Lagarias, Miller and Odlyzko on all cores.

answers: combinatorial
