# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Maximum subarray
showcase: 1e8

randomCases:
  - {input: negative, n: 30}
  - {input: large, n: 60}
  - {input: hill, n: 101}

sweep: {input: mixed, baseline: 8, from: 40, countTo: 100000, to: 4e6}

steps:
  - name: Add up every run
    time: n³
    memory: n
    growth: {power: 3}
    asks: Print the right sum, by any method.
    checks: [{n: 150}]

  - name: Keep a running sum
    time: n²
    memory: n
    growth: {power: 2}
    asks: Spend the same on each run, however long it is.
    hint: You have just added up the run from i to j. How much of that work does the run from i to j + 1 repeat?
    checks: [{input: hill, n: 2000}]
    criteria:
      - measure: work
        atMost: 2.45
        doubt: 0.1
        otherwise: It still adds up each run from its beginning.

  - name: Divide and conquer
    time: n log n
    memory: n
    growth: {power: 1, logs: 1}
    asks: Find the best run without looking at every run.
    hint: >-
      Cut the list in the middle. The best run lies in one half or crosses the cut, and the two ends of a run that
      crosses it can be chosen one at a time.
    checks: [{input: large, n: 200000}]
    criteria:
      - measure: work
        atMost: 1.5
        doubt: 0.1
        otherwise: It still tries every pair of ends.

  - name: One scan
    time: n
    memory: constant
    growth: {power: 1}
    asks: Spend the same on each number, however long the list is.
    hint: Suppose you know the best run that ends just before this number. What is the best run that ends with it?
    criteria:
      - {measure: work, atMost: 1.5, doubt: 0.1}
      - measure: work-per-doubling
        atMost: 0.5
        doubt: 0.1
        otherwise: It passes over every number once more each time n doubles.
