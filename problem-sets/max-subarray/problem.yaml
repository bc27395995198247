# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Maximum subarray
showcase: 1e8

randomCases:
  - {input: negative, n: 30}
  - {input: large, n: 60}
  - {input: hill, n: 101}

# On a hill no run can be given up early, and each branch is taken for a steady share of the numbers.
sweep: {input: hill, baseline: 8, from: 40, countTo: 100000, to: 4e6}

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
    checks: [{input: mixed, n: 2000}]
    criteria:
      - {grows: n²}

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
      - {grows: n log² n, not: n^1.5}

  - name: One scan
    time: n
    memory: constant
    growth: {power: 1}
    asks: Spend the same on each number, however long the list is.
    hint: Suppose you know the best run that ends just before this number. What is the best run that ends with it?
    criteria:
      - {grows: n}
