format: 1
title: Counting repeated substrings
showcase: 2e8
parameters: {m: 50}

randomCases:
  - {input: two-letters, n: 60, m: 5}
  - {input: periodic, n: 200, m: 40}
  - {input: prose, n: 600, m: 3}

sweep: {input: prose, baseline: 56, from: 250, countTo: 80000, to: 2e7}

# Where m rises with n, a factor of m shows as one more power of n. It is large because a library copies or compares
# a few hundred bytes without going round a loop, and rises by 256 because that loop takes 128 bytes at a time.
probes:
  longer-substrings:
    about: on random text, with m rising as n does
    input: random
    n: [64, 144, 528, 928, 1600]
    m: [40, 90, 330, 580, 1000]
  long-runs: {about: on text with long runs of one letter, input: runs, n: [600, 2400, 9600], m: 128}
  longer-runs:
    about: on long runs of one letter, with m rising as n does
    input: runs
    n: [1464, 2232, 3000]
    m: [488, 744, 1000]
  periodic: {about: on periodic text, input: periodic, n: [300, 1200, 4800], m: 24}
  longer-repeats:
    about: where most text repeats, with m rising as n does
    input: echoes
    n: [1464, 2232, 3000]
    m: [488, 744, 1000]
  memory-in-m: {about: on random text, input: random, n: 40000, m: [20, 800]}

steps:
  - name: All pairs, all characters
    time: n² m
    memory: n
    growth: {power: 2}
    asks: Print the right count, by any method.
    checks: [{n: 600}]

  - name: All pairs, early exits
    time: n²
    memory: n
    growth: {power: 2}
    asks: On ordinary text, take no longer when m is larger.
    hint: Most pairs differ in their first character. What does your innermost loop do after that?
    checks: [{n: 2000}]
    criteria:
      - grows: n²
        probe: longer-substrings
        otherwise: Is every character of a pair compared or copied, even after the first has differed?

  - name: Sort, then scan
    time: n log² n
    memory: n
    growth: {power: 1, logs: 2}
    asks: Stop comparing every position with every other.
    hint: If the positions were in the dictionary order of their substrings, where would the equal ones be?
    checks: [{input: random, n: 400000, m: 20}]
    criteria:
      - {grows: n log² n}

  - name: Ternary quicksort
    time: n (m + log n)
    memory: n
    growth: {power: 1, logs: 0.7}
    asks: Look at each character of a substring about once, and keep no copies of substrings.
    hint: >-
      Split the positions by one character into smaller, equal and larger. The equal part never needs that character
      again. Keep positions, not substrings.
    criteria:
      - {grows: n log² n}
      # The log n of n (m + log n) still shows a little here, so the limit is a little above that for a plain n.
      - grows: mostly n
        not: n log^1.3 n
        probe: long-runs
        otherwise: Does each of log n comparisons for a position start again from the first character?
        # A method that reads no substring in full here, as one that sorts hashes, may have its log factor.
        or: {grows: n log² n, not: n², probe: longer-runs}
      - {grows: n log² n, probe: periodic, otherwise: "Does it compare beyond m characters, or slow down on equal substrings?"}
      - measure: memory
        probe: memory-in-m
        atMost: 15000
        otherwise: A copy of every substring costs n × m in time and in memory.

  - name: Rolling hash
    time: n
    memory: n
    growth: {power: 1}
    asks: Take no longer when m is larger, even on text that repeats itself.
    hint: >-
      Neighbouring substrings share all but two characters. Find a number for each substring that you can update in
      constant time, and give it enough bits that two different substrings will not meet.
    criteria:
      - {grows: n log² n}
      - {grows: n log² n, probe: longer-repeats, otherwise: "Are all m characters read or copied at each position?"}
      - {grows: n log² n, probe: periodic, otherwise: "Does it slow down on equal substrings?"}

paceSetters:
  - name: fastest
    step: 4
    description: A rolling hash dealt into cache-sized buckets on all cores, with every match checked.

answers: fastest
