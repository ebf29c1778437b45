lesson: A faster clock, a slower processor
summary: Past some frequency, the flip-flops cost more than the clock gains.
terms:
  flip-flop: A register that holds a signal until the next tick of the clock. No more than one period of delay may lie between two.
  BIPS: Billions of instructions a second. It is the frequency times the instructions that are done in each cycle.
steps:
  - title: What a cycle holds
    setup:
      bench: pipeline
      example: core
      options: { floorplan: true, moves: 10000, method: heuristic, ghz: 3 }
      speed: null
      view: { cards: false }
      hide: [results, inspector, plots]
    text: |
      Each bar is a path through this processor, cut into clock cycles by [[flip-flops|flip-flop]]. The more cycles a path takes, the longer
      instructions wait for each other.

      At 3 GHz a cycle lasts 333 ps. The flip-flop itself takes 46 ps of that, which leaves 287 ps for blocks and wires. Kiln calls that the **Period**.
    ask:
      question: At 7 GHz a cycle lasts 143 ps. How much is left then?
      number: 97
      within: 0.5
      unit: ps
    reveal: { hide: [inspector, plots] }
    explain: A third as much, for a clock that is not even two and a half times as fast. At 3 GHz this processor does {{bips}} [[BIPS]].
    look: [Period]
    claims: bips > 3.2

  - title: Turn up the clock
    text: The same processor is about to be planned for 7 GHz. At 3 GHz it did about 3.6 [[BIPS]].
    ask:
      question: What will it do at 7 GHz?
      choices:
        - {
            text: About 8 BIPS,
            why: That would need as many instructions in each cycle as before. But every path takes more cycles.,
          }
        - {
            text: About 4 BIPS,
            why: 'The paths take about three times as many cycles, and each extra cycle costs instructions.',
          }
        - { text: Under 2 BIPS, right: true }
    reveal: { options: { ghz: 7 } }
    explain: It does {{bips}} BIPS. The paths are cut into far more cycles, and instructions spend most of them waiting.
    claims: bips < 2

  - title: Find the peak
    setup:
      options: { ghz: 3 }
      hide: [results, inspector, plots, run]
    text: |
      A faster clock does more cycles, but each does less. Once you have answered, Kiln plans the processor for each frequency from 2 to 7 GHz.
    ask:
      question: Where will the processor be fastest?
      choices:
        - { text: At 2 to 4 GHz, right: true }
        - { text: At about 5 GHz, why: By then the paths take too many cycles. }
        - { text: At 6 to 7 GHz, why: You have just seen 7 GHz lose to 3 GHz. }
    reveal: { view: { main: sweep, second: false } }
    explain: |
      The upper curve, which takes a moment to come, is nearly flat from 2 to 4 GHz, and then falls. Each point is a new plan. Its methods cut blocks and wires together. *Wire-only* cuts each block by itself
      first, which wastes more of each cycle, and so lies lower.
    claims: methods.0.bips > methods.1.bips
