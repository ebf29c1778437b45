lesson: Write your own schedule
summary: Type a formula for the temperature, and race it against Lam’s schedule.
steps:
  - title: A first try
    setup:
      bench: floorplan
      example: soc
      options: { objective: wirelength, pads: scaled, moves: 300000, formula: T0 / n, seed: 2 }
      rivals: [{ schedule: formula }, { schedule: lam }]
      speed: 50000
      start: paused
      view: { plots: 'Temperature, Accepted, Wirelength' }
      hide: [results]
    text: |
      The first rival cools by the formula `T0 / n`, where `n` is the step, from 1 to 100. Lam’s [[schedule]] has no formula. It steers the temperature
      to follow a set [[acceptance rate]].
    ask:
      question: The formula ends at a hundredth of its first temperature. Will that do?
      choices:
        - { text: 'Yes, that is cold', why: This design freezes at about a thousandth. }
        - { text: 'No, it is still too warm', right: true }
    reveal: { start: run }
    look: Accepted
    explain: It never freezes, and ends at {{lane1.hpwl}}. Lam ends at {{lane2.hpwl}}.
    claims: lane1.hpwl > lane2.hpwl

  - title: Beat Lam
    setup: { speed: null }
    text: |
      Besides `n` and `T0` you may use `T`, the last temperature, and `a`, the last acceptance rate, as in `a > 0.1 ? T * 0.7 : T * 0.97`.
    controls: formula
    ask:
      question: Write a formula that ends with shorter wires than Lam’s.
      goal: lane1.hpwl < lane2.hpwl
      hint: Skip the hot part. Start at a thirtieth of `T0`, and lose 5% at each step.
      solution: { options: { formula: 0.03 * T0 * 0.95^n } }
    explain: '{{lane1.hpwl}} against {{lane2.hpwl}}. Yours is fitted to this design, while Lam’s needs no tuning for the next.'
