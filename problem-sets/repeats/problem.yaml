format: 1
title: Counting repeated substrings
showcase: 2e8
parameters: {m: 50}

randomCases:
  - {input: two-letters, n: 60, m: 5}
  - {input: periodic, n: 200, m: 40}
  - {input: prose, n: 600, m: 3}

sweep: {input: prose, baseline: 56, from: 250, countTo: 300000, to: 2e7}

probes:
  longer-substrings: {about: on random text, input: random, n: 400, m: [8, 32]}
  near-misses: {about: on text of only two letters, input: two-letters, n: [1500, 6000], m: 24}
  long-agreements:
    {about: on text whose substrings agree for a long way, input: twins, n: [2000, 8000, 32000], m: 64}
  long-runs: {about: on text with long runs of one letter, input: runs, n: [4000, 16000, 64000], m: 100}
  memory-in-m: {about: on random text, input: random, n: 40000, m: [20, 800]}
  all-repeats: {about: on text in which everything repeats, input: echoes, n: 12000, m: [40, 256]}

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
      - measure: work
        probe: longer-substrings
        atMost: 0.45
        doubt: 0.08
        otherwise: It goes on comparing after the answer for a pair is known.
      - {measure: work-per-unit, probe: longer-substrings, atMost: 80, doubt: 10}

  - name: Sort, then scan
    time: n log² n
    memory: n
    growth: {power: 1, logs: 2}
    asks: Stop comparing every position with every other.
    hint: If the positions were in the dictionary order of their substrings, where would the equal ones be?
    checks: [{input: random, n: 400000, m: 20}]
    criteria:
      - {measure: work, atMost: 1.6, doubt: 0.08}
      # A library search skips through prose so fast that only this input shows it to be quadratic.
      - {measure: work, probe: near-misses, atMost: 1.5, doubt: 0.08}

  - name: Ternary quicksort
    time: n (m + log n)
    memory: n
    growth: {power: 1, logs: 0.7}
    asks: Look at each character of a substring about once, and keep no copies of substrings.
    hint: >-
      Split the positions by one character into smaller, equal and larger. The equal part never needs that character
      again. Keep positions, not substrings.
    criteria:
      - {measure: work, atMost: 1.6, doubt: 0.08}
      - {measure: work, probe: near-misses, atMost: 1.5, doubt: 0.08}
      - measure: work-per-doubling
        probe: long-agreements
        atMost: 2.5
        doubt: 0.5
        otherwise: Each comparison starts again from the first character, and there are log n of them for each position.
        # One that leaves small groups to insertion sort adds as much there as a comparison sort in C does.
        or: {measure: work, probe: long-runs, atMost: 1.068, doubt: 0.012}
      - measure: memory
        probe: memory-in-m
        atMost: 15000
        otherwise: It keeps a copy of every substring, which costs n × m in time and in memory.

  - name: Rolling hash
    time: n
    memory: n
    growth: {power: 1}
    asks: Take no longer when m is larger, even on text that repeats itself.
    hint: >-
      Neighbouring substrings share all but two characters. Find a number for each substring that you can update in
      constant time, and give it enough bits that two different substrings will not meet.
    criteria:
      - {measure: work, atMost: 1.6, doubt: 0.08}
      - {measure: work, probe: near-misses, atMost: 1.5, doubt: 0.08}
      - measure: work-per-unit
        probe: all-repeats
        atMost: 0.008
        doubt: 0.002
        otherwise: It still reads all m characters at each position.
      - {measure: memory, probe: memory-in-m, atMost: 15000}

paceSetters:
  - name: fastest
    step: 4
    description: A rolling hash dealt into cache-sized buckets on all cores, with every match checked.

answers: fastest
