# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Shortest paths
showcase: 1e8

randomCases:
  - {input: short-roads, n: 40}
  - {input: long-roads, n: 200}
  - {input: crowded, n: 300}

sweep: {input: winding, baseline: 8, from: 200, countTo: 30000, to: 700000}

probes:
  # On the sweep's sparse maps, steps 0 and 1 both take n².
  crowded-maps: {about: on maps with many roads for each town, input: crowded, n: [600, 2400, 9600]}

steps:
  - name: Bellman-Ford
    time: t n
    memory: n
    growth: {power: 2}
    asks: Print the right answer, by any method.
    checks: [{n: 4000}]

  - name: Dijkstra with an array
    time: t² + n
    memory: n
    growth: {power: 2}
    asks: Try each road only once.
    hint: >-
      No road has a negative length. Of the towns that you have not finished with, which one's distance can no longer
      fall?
    checks: [{n: 5000}]
    criteria:
      - grows: n log n
        not: n^1.5
        probe: crowded-maps
        otherwise: Is each road tried again and again, or looked up in a list of towns?

  - name: Dijkstra with a heap
    time: n log n
    memory: n
    growth: {power: 1, logs: 1}
    asks: Find the nearest unfinished town without looking at them all.
    hint: >-
      Which structure gives up its smallest item quickly? When a distance falls, add the town again, and pass over the
      old entry when it comes up.
    checks: [{n: 30000}]
    criteria:
      - {grows: n log² n, not: n^1.5}
