lesson: The problem
summary: What a floorplan is, what makes one good, and why nobody tries them all.
chapter: 1
files:
  heap.csv: |
    name,width,height,x,y
    cpu,4,3,0,0
    cache,2,3,3,1
    radio,3,2,1,4
    video,3,2,6,0
  loose.csv: |
    name,width,height,x,y
    cpu,4,3,0,0
    cache,2,3,4,0
    radio,3,2,0,3
    video,3,2,5,3
  row.csv: |
    name,width,height,x,y
    cpu,4,3,0,0
    cache,2,3,7,0
    radio,3,2,4,0
    video,3,2,9,0
  crossed.csv: |
    name,width,height,x,y
    cpu,4,3,0,0
    cache,2,3,4,0
    radio,3,2,3,3
    video,3,2,0,3
  short.csv: |
    name,width,height,x,y
    cpu,4,3,0,0
    cache,2,3,4,0
    radio,3,2,0,3
    video,3,2,3,3
  three.nets: |
    UCLA nets 1.0
    NetDegree : 2
    cpu B
    cache B
    NetDegree : 2
    cpu B
    radio B
    NetDegree : 2
    cache B
    video B
  eight.csv: |
    name,width,height,x,y
    cpu,7,5,0,0
    gpu,6,6,7,0
    cache,8,3,13,0
    modem,4,5,13,3
    video,5,3,0,5
    audio,3,2,17,3
    usb,2,5,7,6
    flash,4,4,0,8
  tidy.csv: |
    name,width,height,x,y
    cpu,7,5,0,0
    gpu,6,6,7,0
    cache,8,3,0,10
    modem,4,5,0,5
    video,5,3,8,6
    audio,3,2,8,9
    usb,2,5,11,9
    flash,4,4,4,6
steps:
  - title: A chip is made of blocks
    setup:
      bench: floorplan
      example: soc
      options: { objective: area, whitespace: 0.06, pads: scaled, moves: 2000 }
      view: { tools: false, key: false, drag: false }
      hide: [results, plots, run]
    text: |
      This is the chip in a phone, seen from above. Each rectangle is a [[block]]: a processor core, a memory, a
      piece of the camera’s circuit.

      Before anyone designs their insides, each block needs a place. That is a [[floorplan]]. Words with a dotted line
      open their meaning.
    ask:
      question: Which block is the largest?
      pick: npu_mac
      hint: It does the arithmetic for neural networks, and its name begins with npu.
    explain: |
      That one block takes {{blocks.npu_mac.w * blocks.npu_mac.h / area|%}} of the chip. Sizes are given; places are ours to choose.
      We begin with a smaller chip.
    claims: blocks.npu_mac.w * blocks.npu_mac.h > blocks.media_isp.w * blocks.media_isp.h

  - title: Blocks may not overlap
    setup:
      bench: floorplan
      files: heap.csv
      options: { start: given, moves: 0 }
      view: { tools: false, key: false, resize: false, grid: 1, sheet: 12x8 }
      hide: [plots, run, inspector, start]
    text: |
      Two blocks cannot use the same silicon. A plan in which none overlap is [[legal]]. This one is not, and the fault is marked in red.
    look: Result
    ask:
      question: Drag a block until the plan is legal.
      goal: legal
      hint: Drag **cache** to the right, off **cpu**.
      solution: { files: loose.csv }
    explain: Any legal plan could be built. Some would cost far more than others.

  - title: Dead space
    setup: { files: loose.csv, view: { drag: false }, hide: [results, plots, run, start] }
    text: |
      A chip is a rectangle, and you pay for all of it. The dashed line is the smallest one round the blocks. What they leave
      empty is [[dead space]]:

      $$\text{dead space} = 1 - \frac{\text{area of the blocks}}{\text{area of the chip}}$$
    ask:
      question: These blocks cover 30 square millimetres, and the chip is 8 by 5. How much is dead space?
      number: 25
      unit: '%'
      hint: The chip’s area is 8 × 5 = 40.
    reveal: { hide: [plots, run, inspector, start] }
    look: Dead space
    explain: Ten of the 40 are empty. A quarter of every chip made to this plan would be wasted.
    claims: [deadSpace == 0.25, width == 8 and height == 5]

  - title: Pack it tight
    setup: { files: row.csv, view: { drag: null }, hide: [results, plots, run, start] }
    text: |
      The same four blocks, now in a row. They snap to the grid as you drag them.

      Dead space now: {{legal ? deadSpace : 0 / 0|%}}
    ask:
      question: Arrange them with no dead space at all.
      goal: legal and deadSpace < 0.001
      hint: They fill a rectangle of 6 by 5. Put the two tall blocks side by side, and the two flat ones on top.
      solution: { files: crossed.csv }
    explain: Real blocks seldom fit so neatly. A few percent of dead space is very good.

  - title: Wires matter too
    setup: { files: [crossed.csv, three.nets], view: { nets: true } }
    text: |
      Blocks talk to each other through wires, drawn here as straight lines. Long wires are slow and waste power. The
      [[wirelength]] adds up how far each must run across and up.

      Wirelength now: {{hpwl}}
    ask:
      question: Bring the wirelength from 14 down to 9, with no overlap.
      goal: legal and hpwl < 9.001
      hint: Two of the wires cross. Let **video** and **radio** change places.
      solution: { files: [short.csv, three.nets] }
    explain: The area can stay the same while the wires shrink by a third. A floorplanner must watch both.

  - title: Too many plans to try
    setup: { files: row.csv, view: { nets: null, drag: false }, hide: [results, plots, run, start] }
    text: |
      Why not let a computer try every plan? Count only the simplest: all blocks in one row. There are $n!$ orders of $n$ blocks
      ($4! = 4 \times 3 \times 2 \times 1$), and each block can lie flat or stand upright.
    ask:
      question: How many rows can these four blocks make?
      number: 384
      hint: Multiply the 24 orders by 2 for each block.
    explain: |
      $4! \times 2^4 = 384$. For the phone’s 38 blocks it is about $10^{56}$, and those are only the rows. So a floorplanner
      does not try them all. It makes small random changes, and steers towards better plans.

  - title: Your turn, with eight
    setup: { files: eight.csv, view: { drag: null, sheet: 22x16 }, hide: [results, plots, run, start] }
    text: |
      With eight blocks it is already a puzzle. To turn a block, click it, and then the round arrow that appears on it.

      Dead space now: {{legal ? deadSpace : 0 / 0|%}}
    ask:
      question: Get the dead space under 20%. Then see how low you can go.
      goal: legal and deadSpace < 0.2
      hint: Start with the large blocks, and look for sides that add up to the same length.
      solution: { files: tidy.csv }
    explain: Go on until you can do no better. Then the computer tries the same blocks.

  - title: The annealer’s turn
    keep: true
    setup:
      options: { start: null, schedule: classic, moves: 40000 }
      speed: 5000
      start: paused
      view: { plots: Dead space, rival: true, sheet: null }
      hide: [results]
    text: |
      The method is called [[simulated annealing]]. It knows nothing about packing. It starts from a random plan, and
      tries 40,000 random changes.
    ask:
      question: How much dead space do you expect it to leave?
      choices:
        - { text: Under 10%, right: true }
        - { text: About 25%, why: 'It does better than that, although each change is random.' }
        - { text: About 50%, why: That is roughly what a random plan has. }
    reveal: { start: run }
    look: Dead space
    explain: |
      It ends at {{deadSpace|%}}. Two ideas make this work: a way to write plans down so that they never overlap
      (chapters 2 to 4), and a rule for which changes to keep (chapters 5 and 6).

      Can you beat it? Drag its blocks, or [draw a design of your own](#/floorplan?new).
    claims: deadSpace < 0.1
