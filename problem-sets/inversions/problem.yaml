# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Counting inversions
showcase: 1e8

randomCases:
  - {input: ties, n: 50}
  - {input: random, n: 257}
  - {input: falling, n: 400}

sweep: {input: random, baseline: 8, from: 200, countTo: 70000, to: 2e6}

probes:
  # A search tree that is never balanced, or a careless pivot, is quick only on shuffled lists.
  falling-lists: {about: on lists in falling order, input: falling, n: [500, 2000, 8000]}

steps:
  - name: Every pair
    time: n²
    memory: n
    growth: {power: 2}
    asks: Print the right count, by any method.
    checks: [{n: 1500}]

  - name: Blocks of √n
    time: n^1.5
    memory: n
    growth: {power: 1.5}
    asks: Count many inversions at once.
    hint: >-
      Go from left to right and tally the values you have seen. Adding up the tallies above a value is slow. What if
      you also kept a total for each block of values, and how wide should a block be?
    checks: [{input: falling, n: 20000}]
    criteria:
      - {grows: n^1.5}
      - {grows: n^1.5, probe: falling-lists}

  - name: Merge and count
    time: n log n
    memory: n
    growth: {power: 1, logs: 1}
    asks: Spend only a little more on each number when the list is twice as long.
    hint: >-
      If both halves of the list were sorted, how quickly could you count the inversions between them? Or keep your
      blocks, and gather them into blocks of blocks.
    checks: [{input: falling, n: 200000}]
    criteria:
      - {grows: n log² n}
      - {grows: n log² n, probe: falling-lists}
