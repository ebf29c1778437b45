lesson: Fast-SA’s three stages
summary: A random walk, a greedy dive, and a reheating.
steps:
  - title: Hot, cold, warm
    setup:
      bench: floorplan
      example: soc
      options: { objective: wirelength, pads: scaled, moves: 300000 }
      rivals: [{ schedule: fast-sa, steps: 30 }, { schedule: classic, coolingRatio: 0.92 }]
      speed: 30000
      view: { plots: 'Temperature, Wirelength' }
      hide: [results]
    text: |
      [[Fast-SA]] spends one step on a random search (1), drops nearly to zero for a [[greedy]] dive (2), and then heats up again (3). Here it has 30 steps in all.
    look: Temperature
    ask:
      question: What is the reheating for?
      choices:
        - { text: To climb out of the hollow that the dive found, right: true }
        - { text: To start again from a random plan, why: It is far cooler than the first stage. }
    explain: It skips the classic schedule’s long hot stretch, and so has a fair plan much sooner. They end about level, at {{lane1.hpwl}} and {{lane2.hpwl}}.
    claims: abs(lane1.hpwl / lane2.hpwl - 1) < 0.1

  - title: The number of steps matters
    setup:
      {
        rivals: [{ schedule: fast-sa, steps: 30 }, { schedule: fast-sa, steps: 1000 }],
        speed: 50000,
        start: paused,
      }
    text: The third stage cools as $1/n$, where $n$ is the step. The paper does not say how many steps to take. Here the same moves are cut into 30 steps, and into 1,000.
    ask:
      question: Which run is colder for most of its moves?
      choices:
        - { text: The one of 30 steps, why: 'Its $n$ never passes 30.' }
        - { text: 'The one of 1,000 steps', right: true }
    reveal: { start: run }
    explain: It is nearly greedy for most of the run. It ends at {{lane2.hpwl}}, and the run of 30 steps at {{lane1.hpwl}}.
    claims: lane1.hpwl < lane2.hpwl
