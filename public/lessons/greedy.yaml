lesson: Greedy gets stuck
summary: A search that never accepts a worse plan leads at first, and then loses.
steps:
  - title: Only downhill
    setup:
      bench: floorplan
      example: soc
      options: { objective: wirelength, pads: scaled, moves: 300000, seed: 2 }
      rivals: [{ schedule: greedy }, { schedule: classic, coolingRatio: 0.92 }]
      speed: 50000
      start: paused
      view: { nets: true, plots: 'Accepted, Wirelength' }
      hide: [results]
    text: Both searches shorten the wires of one chip. [[Greedy]] never accepts a worse plan. [[Simulated annealing]] accepts many at first, and fewer as it cools.
    ask:
      question: Which ends with the shorter wires?
      choices:
        - { text: Greedy, why: It stops at the first plan that no single move improves. }
        - { text: Annealing, right: true }
    reveal: { start: run }
    look: Timeline
    explain: '{{lane2.hpwl}} against {{lane1.hpwl}}. Drag the timeline back to find where annealing takes the lead.'
    claims: lane2.hpwl < lane1.hpwl

  - title: Was that luck?
    text: Another [[seed]] gives other random moves. Try a few, and watch the gap.
    setup: { speed: null }
    controls: seed
    ask:
      question: Whose result varies more from seed to seed?
      choices:
        - { text: Greedy’s, right: true }
        - { text: Annealing’s, why: Annealing forgets its start while it is hot. }
    reveal: { mode: seeds, seeds: 8, options: { schedule: greedy, moves: 100000 } }
    explain: Greedy depends on where it starts. Here are eight of its runs, from {{least.hpwl}} to {{most.hpwl}}.
    claims: most.hpwl > 1.1 * least.hpwl

  - title: Greedy is not always worse
    setup:
      bench: floorplan
      example: thirty-blocks
      options: { objective: area, pads: scaled, moves: 100000 }
      rivals: [{ schedule: greedy }, { schedule: classic }]
      speed: 25000
      start: paused
      view: { plots: 'Accepted, Dead space' }
      hide: [results]
    text: Now only area counts. Many moves leave the area just as it is, and greedy keeps those.
    ask:
      question: How far behind will greedy end?
      choices:
        - { text: With twice the dead space, why: It is seldom quite stuck here. }
        - { text: About level, right: true }
    reveal: { start: run }
    explain: '{{lane1.deadSpace|%}} against {{lane2.deadSpace|%}}. On level ground greedy keeps walking until it finds a way down. Always compare with the simple method.'
    claims: abs(lane1.deadSpace - lane2.deadSpace) < 0.02
