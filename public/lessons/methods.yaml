lesson: A little area buys speed
summary: A search that keeps each loop together can double the throughput, for a few percent of area.
terms:
  throughput: How many items of data a block sends per clock, in the long run. At best it is 1.
  critical cycle: The loop that needs the most clocks for each item of data. It holds all others to its pace.
steps:
  - title: Packed for area alone
    setup:
      bench: throughput
      example: radio
      options: { k: 8, moves: 80000, method: area }
      view: { charts: false }
      hide: [results, inspector, plots]
    text: |
      This radio receiver has eight loops. It was packed with no thought for them, so their channels are long. Each small square on a
      channel costs one more clock.
    look: [Cycle means]
    ask:
      question: Which loop sets the [[throughput]] of the whole?
      choices:
        - { text: The fastest, why: It soon has to wait for data from slower loops. }
        - { text: The slowest, right: true }
        - { text: The average of all, why: A fast loop cannot make up for a slow one that it waits for. }
    reveal: { view: { charts: true } }
    explain: That is the [[critical cycle]], with the longest bar. It needs {{1 / throughput}} clocks for each item, so the throughput is {{throughput}}.
    claims: [legal, throughput < 0.2]

  - title: Mind the loops
    setup:
      options: { method: null }
      rivals: [{ method: area }, { method: dynamic }]
      speed: 25000
      start: paused
    text: The second search gets the same number of moves, but its [[cost]] also counts how slow the slowest loops are.
    ask:
      question: What will it gain, and what will it pay?
      choices:
        - {
            text: 'A few percent more throughput, for a few percent more area',
            why: 'The loops are small, and can be made far shorter than chance leaves them.',
          }
        - { text: 'About twice the throughput or more, for a few percent more area', right: true }
        - {
            text: 'About twice the throughput, for twice the area',
            why: The same blocks can be packed well in very many orders.,
          }
    reveal: { start: run }
    explain: |
      Throughput rises from {{lane1.throughput}} to {{lane2.throughput}}. [[Dead space|dead space]] goes from {{lane1.deadSpace|%}} to
      {{lane2.deadSpace|%}}. Count the squares between one red block and the next, in each plan.
    claims:
      - lane2.throughput > 1.8 * lane1.throughput
      - lane2.deadSpace > lane1.deadSpace
      - lane2.deadSpace < lane1.deadSpace + 0.07

  - title: When wires are fast
    setup:
      options: { k: 0.2 }
      start: paused
    text: So far a signal took eight clocks to cross the chip. Now the clock is forty times slower, and any channel fits in one.
    ask:
      question: Which search gets the higher throughput now?
      choices:
        - {
            text: The one that minds the loops,
            why: 'It can only remove pipeline elements, and there are none.',
          }
        - { text: The one that minds area alone, why: Area does not enter the throughput. }
        - { text: Neither, right: true }
    reveal: { start: run }
    explain: Both get {{lane1.throughput}} per clock. A floorplan affects throughput only once wires take longer than a clock.
    claims: lane1.throughput == lane2.throughput
