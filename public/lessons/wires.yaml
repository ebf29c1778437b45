lesson: Wires and fixed outlines
summary: Estimate the wires before they exist, trade them against area, and fit a chip of a given size.
chapter: 7
files:
  spread.csv: |
    name,width,height,x,y
    a,2,2,0,0
    b,2,2,6,1
    c,2,2,3,4
  inside.csv: |
    name,width,height,x,y
    a,2,2,0,0
    b,2,2,2,0
    c,2,2,1,2
  one.nets: |
    UCLA nets 1.0
    NetDegree : 3
    a B
    b B
    c B
steps:
  - title: Measuring a net
    setup:
      bench: floorplan
      files: [spread.csv, one.nets]
      options: { start: given, moves: 0 }
      select: c
      view: { tools: false, key: false, drag: false, grid: 1, sheet: 9x7 }
      hide: [results, plots, run, start]
    text: |
      A [[net]] is a set of [[pins]] that one wire joins. Wires run only across and up, and are laid much later. So a floorplanner estimates
      each by [[HPWL]], the width plus the height of the dashed blue box round its pins:

      $$(\max x - \min x) + (\max y - \min y)$$
    ask:
      question: This net has pins at the blocks’ centres, (1, 1), (7, 2) and (4, 5). What is its HPWL?
      number: 10
      hint: $x$ runs from 1 to 7, and $y$ from 1 to 5.
    reveal: { select: c, hide: [plots, run, start, inspector] }
    look: Wirelength
    explain: 6 + 4 = 10. For two or three pins that is exactly the shortest wire. For more it can be too low, but it is quick to compute.
    claims: hpwl == 10

  - title: Only the outermost pins count
    setup: { select: c, view: { drag: null, resize: false }, hide: [results, plots, run, start] }
    text: |
      Drag **c** a little to the left or right. The wirelength does not change while its pin stays between the other two.

      Wirelength now: {{hpwl}}
    ask:
      question: Now get the wirelength down to 4, with no overlap.
      goal: legal and hpwl < 4.001
      hint: Push all three blocks together.
      solution: { files: [inside.csv, one.nets], select: c }
    explain: One net is easy. The phone’s chip has 277, and they pull each block in several directions at once.

  - title: Area against wires
    setup:
      bench: floorplan
      example: soc
      options: { representation: b-star-tree, pads: scaled, moves: 150000 }
      rivals: [{ objective: area }, { objective: mix }, { objective: wirelength }]
      speed: 30000
      start: paused
      view: { tools: false, key: false, nets: true, plots: 'Dead space, Wirelength' }
      hide: [results]
    text: |
      The [[cost]] can mix area $A$ and wirelength $W$, each scaled to be near 1:

      $$\text{cost} = s \, A + (1 - s) \, W$$

      These three searches have $s$ = 1, 0.5 and 0.
    ask:
      question: How will the wires of the first compare with those of the last?
      choices:
        - {
            text: 'Shorter, since the chip is smaller',
            why: 'The chip is smaller, but blocks that talk end up anywhere on it.',
          }
        - { text: About the same, why: Nothing in its cost draws connected blocks together. }
        - { text: Over twice as long, right: true }
    reveal: { start: run }
    explain: |
      {{lane1.hpwl}} against {{lane3.hpwl}}. In return it has {{lane1.deadSpace|%}} of dead space, against {{lane3.deadSpace|%}}. The mix
      gets much of both. Notice how blocks of one colour gather when wires count.
    claims:
      - lane1.hpwl > 2 * lane3.hpwl
      - lane1.deadSpace < lane2.deadSpace and lane2.deadSpace < lane3.deadSpace
      - lane2.hpwl < 0.6 * lane1.hpwl

  - title: The chip’s size comes first
    setup:
      bench: floorplan
      example: thirty-blocks
      options: { objective: wirelength, pads: scaled, whitespace: 0.25, moves: 100000 }
      view: { tools: false, key: false, drag: false }
      hide: [results, plots, run]
    text: |
      In practice the [[die]] is chosen first, for its price and its package. The plan must fit this [[fixed outline]], and saving more area earns nothing.
      The room to spare is [[whitespace]], counted as a share of the blocks’ own area. The dots on the edge are [[pads]].
    ask:
      question: Blocks of area 80 get a square outline with 25% of whitespace. How long is its side?
      number: 10
      hint: The outline’s area is 80 × 1.25.
    explain: $\sqrt{80 \times 1.25} = 10$. The task is now to make the wires short among the plans that fit.

  - title: Fitting is hard
    setup:
      mode: seeds
      seeds: 12
      options: { schedule: classic, whitespace: 0.1, aspect: 2, moves: 30000 }
      start: paused
      hide: [results, plots]
    text: |
      This outline has 10% of whitespace, and an [[aspect]] of 2. The cost rewards small area, short wires and the right aspect. Twelve runs will each
      be a dot, hollow if the plan does not fit.
    ask:
      question: How many will fit?
      choices:
        - { text: All of them, why: A plan can be small and still stick out on one side. }
        - { text: Fewer than half, right: true }
    reveal: { start: run }
    explain: '{{12 * mean.legal}} of 12. Width and height must both be under their limits, and the wires pull the other way.'
    claims: mean.legal < 0.5

  - title: Make them fit
    text: You can buy a larger die, or choose the schedule **Tuned**. That is Kiln’s own search, and it aims at the outline itself.
    controls: [whitespace, schedule]
    ask:
      question: Make at least 11 of the 12 runs fit.
      goal: mean.legal > 0.9
      hint: Try 30% of whitespace. Then go back to 10%, and try **Tuned**.
      solution: { options: { schedule: tuned } }
    explain: Whitespace is paid for in every chip made. A better search is paid for once.

  - title: Soft blocks
    setup:
      bench: floorplan
      example: soft-core
      options: { moves: 50000 }
      speed: 10000
      start: paused
      view: { tools: false, key: false, drag: false }
      hide: [results, plots]
    text: So far each block had a given size, which makes it a [[hard block]]. Early in a design, many blocks have an area but no shape yet. The floorplanner may stretch such a [[soft block]], within limits. All 17 here are soft.
    ask:
      question: How much dead space will be left?
      choices:
        - { text: Under 1%, right: true }
        - { text: About 5%, why: 'That is usual for hard blocks. These can be stretched into the gaps.' }
        - { text: 'More than with hard blocks', why: 'There is more to search, but far more plans are good.' }
    reveal: { start: run }
    explain: It leaves {{deadSpace|%}}. With soft blocks, area is nearly solved, and the wires are what remains.
    claims: deadSpace < 0.01
