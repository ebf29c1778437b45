lesson: What short buses cost
summary: A bus must run straight through its blocks. Making it short wastes room.
steps:
  - title: A straight strip
    setup:
      bench: bus
      example: datapath
      options: { moves: 60000, whitespace: null, aspect: null }
      select: [regs, alu, shift, multiply]
      hide: [results, inspector, plots]
    text: |
      A [[bus]] is drawn as a strip. It runs straight, above the blocks, and must pass through each block that it serves. A dot marks
      each of those.

      The bus called *operand* stands out here. It is 16 wide.
    ask:
      question: A bus's area is its width times its length. If *operand* were 400 long, what would its area be?
      number: 6400
    reveal: { hide: [inspector, plots] }
    explain: All seven buses together cover {{busArea}}. That is metal which no other wire can use.
    look: [Bus area]
    claims: legal

  - title: Pay for length
    setup:
      hide: [results, inspector, plots]
      rivals: [{ busAreaWeight: 0 }, { busAreaWeight: 20 }]
      speed: 20000
      start: paused
    text: |
      Both runs must line up the blocks of every bus. The first counts the chip's area alone. The second also pays 20 for each unit of
      bus area. A dashed red line is a bus whose blocks are not in line yet.
    ask:
      question: The second run will get shorter buses. What will happen to its [[dead space]]?
      choices:
        - {
            text: It will shrink,
            why: 'Shorter buses pull some blocks together, but a tight packing needs blocks whose shapes fit.',
          }
        - {
            text: It will stay the same,
            why: The buses lie above the blocks. But they decide which blocks are neighbours.,
          }
        - { text: It will grow, right: true }
    reveal: { start: run }
    explain: |
      Bus area falls from {{lane1.busArea}} to {{lane2.busArea}}, and dead space rises from {{lane1.deadSpace|%}} to {{lane2.deadSpace|%}}.
      Neighbours are now chosen for their buses, and no longer for their shapes. Neither plan wins: they answer different questions.
    claims:
      - least.legal
      - lane2.busArea < 0.95 * lane1.busArea
      - lane2.deadSpace > lane1.deadSpace

  - title: No room for both
    setup:
      bench: bus
      example: crowded
      options: { moves: 20000 }
      select: shift
      hide: [results, inspector, plots]
      start: paused
    text: |
      Here two wide buses, 110 together, must both pass through *regs* and *shift*. The block *shift* measures 60 × 100.
      Buses of one direction share a layer of metal, so they may not overlap.
    ask:
      question: Can a long enough search fit both?
      choices:
        - { text: Yes, why: 'Side by side they need 110, and the longer side of shift is 100.' }
        - { text: 'No', right: true }
    reveal: { hide: [plots], start: run }
    explain: |
      Side by side they need 110, and *shift* has room for 100. Nor can one run across and the other up, since the two blocks
      cannot be both side by side and one above the other. Kiln places one, draws the other dashed, and gives the reason.
    claims: unassigned.length == 1
