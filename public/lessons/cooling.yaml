lesson: Cooling too fast
summary: Three cooling ratios on the same number of moves. One freezes early, and one never does.
steps:
  - title: Quenched
    setup:
      bench: floorplan
      example: soc
      options: { schedule: classic, objective: wirelength, pads: scaled, moves: 300000 }
      rivals: [{ coolingRatio: 0.1 }, { coolingRatio: 0.92 }]
      speed: 50000
      start: paused
      view: { nets: true, plots: 'Accepted, Wirelength' }
      hide: [results]
    text: After each of 100 steps, the [[temperature]] is multiplied by the [[cooling ratio]]. At 0.1 it is next to nothing after four steps.
    ask:
      question: How will that run end, beside the one at 0.92?
      choices:
        - { text: As tangled as it began, why: A frozen search still takes every move that helps. }
        - { text: 'Tidy, but with longer wires', right: true }
        - { text: With shorter wires, why: It cannot undo the choices that it made early. }
    reveal: { start: run }
    explain: |
      Connected blocks, which share a colour, gather in both. But the quick run keeps the first arrangement that it fell into, and its wires are
      {{lane1.hpwl / lane2.hpwl - 1|%}} longer.
    claims: lane1.hpwl > 1.05 * lane2.hpwl and lane1.hpwl < 1.5 * lane2.hpwl

  - title: Never frozen
    setup: { rivals: [{ coolingRatio: 0.99 }, { coolingRatio: 0.92 }], start: paused }
    text: So is slower always better? Try 0.99.
    ask:
      question: What share of its first temperature is left after 100 steps?
      number: 100 * 0.99^100
      within: 2
      unit: '%'
      hint: $0.99^{100}$ is near $1/e$.
    reveal: { start: run }
    look: Accepted
    explain: It still accepts most moves when the time is up, and its wires are {{lane1.hpwl / lane2.hpwl}} times as long. A schedule must end cold.
    claims: lane1.hpwl > 2 * lane2.hpwl
