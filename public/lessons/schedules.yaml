lesson: Schedules and Fast-SA
summary: How fast to cool, what Fast-SA does differently, and how to tell a real gain from luck.
chapter: 6
steps:
  - title: The classic schedule
    setup:
      bench: floorplan
      example: soc
      options: { schedule: classic, objective: wirelength, pads: scaled, moves: 300000, seed: 2 }
      speed: 40000
      view: { tools: false, key: false, plots: 'Temperature, Accepted, Wirelength', drag: false }
      hide: [results]
    text: |
      A [[schedule]] says how the [[temperature]] falls. The classic one has 100 steps, and multiplies by a [[cooling ratio]] $r$ after each:

      $$T_n = T_1 \, r^{\,n-1}$$

      $T_1$ is set so that an average bad move is kept 9 times in 10.
    look: Temperature
    ask:
      question: With $r = 0.9$, how many coolings bring the temperature under half?
      number: 7
      hint: Multiply 0.9 by itself until the product is below 0.5.
    explain: $0.9^7 \approx 0.48$. It halves every seven steps or so, which is a straight line on this plot’s logarithmic scale.

  - title: Where the work is done
    text: |
      The [[acceptance rate]] shows the state of a search. Near 100% the plan is molten, and near 0 it is frozen.

      When the run has ended, drag the timeline back, and compare the plots.
    look: [Accepted, Wirelength, Timeline]
    ask:
      question: When do the wires shrink most?
      choices:
        - { text: While over 90% of moves are accepted, why: There the wirelength only jumps about. }
        - { text: While the rate is falling, right: true }
        - { text: After the rate has settled near 0, why: 'By then the curve is nearly flat.' }
    explain: The hot start and the cold end both achieve little. A good schedule spends its moves in between.

  - title: Too fast, too slow
    setup:
      rivals: [{ coolingRatio: 0.1 }, { coolingRatio: 0.92 }, { coolingRatio: 0.99 }]
      start: paused
      view: { plots: 'Accepted, Wirelength' }
    text: Three coolings get the same number of moves, in the same 100 steps.
    ask:
      question: Which ends with the *longest* wires?
      choices:
        - {
            text: '$r = 0.1$',
            why: 'It freezes at once, and ends much as greedy does. One rival does far worse.',
          }
        - { text: '$r = 0.92$', why: It passes through the useful temperatures in good time. }
        - { text: '$r = 0.99$', right: true }
      hint: Work out $r^{100}$.
    reveal: { start: run }
    look: Accepted
    explain: |
      $0.99^{100} \approx 0.37$, so it is still molten when the moves run out. Slower cooling helps only if there is time to finish.
    claims: [lane3.hpwl > 1.5 * lane1.hpwl, lane2.hpwl < lane1.hpwl]

  - title: Find a ratio
    setup: { mode: run, options: { coolingRatio: 0.99, steps: 30 }, speed: null }
    text: |
      Now there are only 30 steps. The search is frozen at about a thousandth of its first temperature.

      The last run ended at {{hpwl}}.
    controls: coolingRatio
    look: Wirelength
    ask:
      question: Choose a ratio that brings the wirelength under 550,000.
      goal: hpwl < 550000
      hint: You want $r^{30} \approx 0.001$.
      solution: { options: { coolingRatio: 0.77 } }
    explain: Fewer steps need a smaller ratio. The schedule must fit the time that you have.

  - title: Fast-SA
    setup:
      options: { schedule: fast-sa, coolingRatio: null, moves: 300000, steps: 30 }
      speed: 40000
      start: paused
      view: { plots: 'Temperature, Wirelength' }
      hide: [results]
    text: |
      [[Fast-SA]] skips the long hot stretch. After one hot step it sets

      $$T_n = \frac{T_1 \langle\Delta\rangle}{n \, c}$$

      where $\langle\Delta\rangle$ is the mean change in cost. Up to step 7, $c = 100$. After that, $c = 1$.
    look: Temperature
    ask:
      question: What does the temperature do at step 8?
      choices:
        - { text: It drops to zero, why: 'It is divided by $c$, and $c$ gets smaller.' }
        - { text: It jumps up, right: true }
        - { text: It falls as before, why: 'It would, if $c$ stayed the same.' }
    reveal: { start: run }
    explain: 'So there are three stages: a random walk, a nearly [[greedy]] dive, and a reheating, called hill climbing, that leaves the hollow which the dive found.'

  - title: Good plans sooner
    setup:
      options: { schedule: null, steps: null }
      rivals: [{ schedule: fast-sa, steps: 30 }, { schedule: classic, coolingRatio: 0.92 }]
      start: paused
      view: { plots: 'Temperature, Wirelength' }
    text: Fast-SA, with 30 steps, races the classic schedule on the same number of moves.
    ask:
      question: What do you expect?
      choices:
        - { text: Fast-SA ends with half the wire, why: Both end near what this tree can reach. }
        - { text: 'Fast-SA is good early, and they end about level', right: true }
        - { text: Classic leads all the way, why: Classic spends its first third nearly molten. }
    reveal: { start: run }
    look: Wirelength
    explain: They end at {{lane1.hpwl}} and {{lane2.hpwl}}. The gain is in time. Fast-SA has a fair plan while classic is still hot.
    claims: abs(lane1.hpwl / lane2.hpwl - 1) < 0.1

  - title: One run proves little
    setup:
      mode: seeds
      seeds: 12
      options: { schedule: classic, moves: 40000 }
      speed: null
      start: paused
      hide: [results, plots]
    text: The [[seed]] fixes a run’s random choices. Here the classic schedule makes twelve short runs that differ in nothing else. Each will be a dot.
    ask:
      question: How far apart will the best and the worst be?
      choices:
        - { text: Not at all, why: Each run makes different moves. }
        - { text: Under 1%, why: Short runs freeze into quite different plans. }
        - { text: Over 5%, right: true }
    reveal: { start: run }
    explain: The worst is {{most.hpwl / least.hpwl - 1|%}} above the best. To show that one schedule beats another, compare many seeds of each.
    claims: most.hpwl > 1.05 * least.hpwl

  - title: Write a schedule
    setup:
      mode: run
      options: { schedule: formula, formula: T0 / n, moves: 300000, seed: 2 }
      view: { plots: 'Temperature, Accepted, Wirelength' }
      hide: [results]
    text: |
      The formula gives the temperature of step `n`, from 1 to 100. `T0` is the first temperature of the classic schedule.

      The last run ended at {{hpwl}}.
    controls: formula
    look: Wirelength
    ask:
      question: Get the wirelength under 550,000.
      goal: hpwl < 550000
      hint: '`T0 / n` ends too warm. Skip the hot part and cool further, as in `0.03 * T0 * 0.95^n`.'
      solution: { options: { formula: 0.03 * T0 * 0.95^n } }
    explain: You reached {{hpwl}}. A good formula spends its moves where the acceptance rate is falling.
