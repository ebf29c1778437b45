lesson: Area against wirelength
summary: The tightest packing ignores who talks to whom, and the shortest wires leave gaps.
steps:
  - title: Three aims
    setup:
      bench: floorplan
      example: soc
      options: { representation: b-star-tree, pads: scaled, moves: 150000 }
      rivals: [{ objective: area }, { objective: mix }, { objective: wirelength }]
      speed: 30000
      start: paused
      view: { plots: 'Dead space, Wirelength' }
      hide: [results]
    text: One search minimises area, one [[wirelength]], and one a mix. Blocks of one colour belong together, and have many wires between them.
    ask:
      question: Which will leave the most [[dead space]]?
      choices:
        - { text: Area, why: That is the one thing that it avoids. }
        - { text: The mix, why: It still pays for half of it. }
        - { text: Wirelength, right: true }
    reveal: { start: run }
    explain: '{{lane3.deadSpace|%}}, against {{lane1.deadSpace|%}} for area alone. Empty corners cost it nothing.'
    claims: lane1.deadSpace < lane2.deadSpace and lane2.deadSpace < lane3.deadSpace

  - title: Follow one core’s wires
    setup: { select: cpu0 }
    text: The [[nets]] of the block cpu0 are drawn in all three plans. Click other blocks to see theirs.
    ask:
      question: In all, how much wire does the tightest plan need, beside the plan with the least?
      choices:
        - { text: A tenth more, why: Its blocks lie in no useful order at all. }
        - { text: Over twice as much, right: true }
    explain: '{{lane1.hpwl}} against {{lane3.hpwl}}. The mix, at {{lane2.hpwl}}, gets most of that back for a little area.'
    claims: [lane1.hpwl > 2 * lane3.hpwl, lane2.hpwl < 0.6 * lane1.hpwl]
