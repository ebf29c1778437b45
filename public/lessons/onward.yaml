lesson: Buses, macros and time
summary: The same ideas on real demands. Straight buses, a sea of tiny cells, and chips that change while they run.
chapter: 8
steps:
  - title: Buses must run straight
    setup:
      bench: bus
      example: datapath
      options: { whitespace: 0.1, aspect: 0.75, moves: 100000 }
      speed: 30000
      hide: [results, plots]
    text: |
      A [[bus]] is dozens of wires side by side, and every bend in it costs room and time. So here each bus must cross all of its blocks in one straight
      band. A dot marks each block that it serves.
    ask:
      question: A bus 16 wide runs from left to right through two blocks. One reaches from height 0 to 100. How high may the other’s bottom edge be, at most?
      number: 84
      hint: Both blocks must hold the bus’s full width.
    explain: The two must share a band of 16, so 100 − 16 = 84. The annealer is the one that you know. Its [[cost]] has a new term, for each bus that does not fit.
    claims: legal

  - title: Some demands cannot be met
    setup:
      {
        bench: bus,
        example: crowded,
        options: { moves: 30000 },
        speed: 15000,
        start: paused,
        hide: [results, plots],
      }
    text: Two buses, each 55 wide, must both pass through the blocks **regs** and **shift**. They may not overlap, and shift is 60 × 100.
    ask:
      question: Will a longer search fit them both?
      choices:
        - { text: 'Yes, if it cools slowly', why: 'No schedule finds a plan that does not exist.' }
        - {
            text: 'Yes, if one runs across and one up',
            why: Two blocks cannot be both beside and above each other.,
          }
        - { text: 'No', right: true }
    reveal: { start: run, hide: [plots, inspector] }
    look: Result
    explain: Side by side they need 110, and shift has 100 at most. Kiln places the rest, and says that the plan is not legal.
    claims: not legal and unassigned.length == 1

  - title: A sea of cells
    setup:
      {
        bench: macro,
        example: controller,
        options: { areaWeight: 4, moves: 30000 },
        speed: 30000,
        start: paused,
        hide: [results, plots],
      }
    text: |
      Most of a real chip is tiny [[standard cells]], with a few large [[macros]] among them. After a rough first pass, the macros are placed by annealing a relative
      of the [[B*-tree]]. The cells then flow into the room that is left. For now, all lie in one heap.
    ask:
      question: Where should the macros go?
      choices:
        - { text: In the middle, why: Then the cells’ wires would have to go round them. }
        - { text: Scattered evenly, why: That chops the cells’ room into narrow strips. }
        - { text: Against the edges and corners, right: true }
    reveal: { start: run }
    explain: |
      That leaves the cells one open space, not many narrow ones. The code is an MP-tree, which packs towards each corner of the chip. That
      [has a price in wire](#/learn/free-centre).
    claims: legal

  - title: Time is a third side
    setup:
      { bench: temporal, example: codec, options: { moves: 30000 }, speed: 10000, hide: [results, plots] }
    text: |
      Some chips can be rewired while they run. A task then takes a rectangle of the chip for a while, which makes it a box, with time as its height. Drag
      the picture to turn it.
    ask:
      question: May two tasks use the same part of the chip?
      choices:
        - { text: Never, why: 'A task gives its room back when it ends.' }
        - { text: 'Yes, at different times', right: true }
        - {
            text: 'Yes, if one needs the result of the other, even at the same time',
            why: A task cannot start before its input is ready.,
          }
    explain: Boxes may not overlap, just as blocks could not. The code for it is the [T-tree](#/learn/t-tree), with three children to a node.
    claims: legal

  - title: What area cannot buy
    setup: { options: { device: 28x28 }, speed: null }
    text: |
      Some tasks must wait for the results of others. The longest such chain, outlined in red in the chart, takes 52 ticks of the clock. On this chip of
      {{device.width}} × {{device.height}}, all the tasks take {{time}} ticks.
    ask:
      question: How long will they take on a chip with fifty times the area?
      choices:
        - {
            text: About a fiftieth as long,
            why: 'There is room for all tasks at once, but they cannot all start at once.',
          }
        - { text: Just as long as now, why: Some tasks now wait only for room. }
        - { text: 52 ticks, right: true }
    reveal: { options: { device: 200x200 } }
    explain: It takes {{time}} ticks. Room removes the waits for room, but never the waits for results.
    claims: time == 52 and bounds.criticalPath == 52

  - title: Now your own chip
    setup:
      bench: floorplan
      example: soc
      options: { whitespace: 0.1, pads: scaled }
      speed: 300000
      view: { drag: false }
      hide: [plots, inspector]
    text: |
      This is Kiln’s own **Tuned** search on the phone’s chip. It uses no code. Blocks may overlap for a while, at a price that rises until they part. The
      [[Metropolis rule]] still decides each move.

      That is the course. From here you can:

      - drop a list of blocks on this page. A spreadsheet with the columns `name`, `width` and `height` will do;
      - [draw a design from nothing](#/floorplan?new), and try to beat the annealer;
      - see how long wires [slow a loop down](#/learn/bubbles), or take [another lesson](#/learn).
