lesson: One move at a time
summary: Step through an annealing run, and call the verdict on each bad move before it shows.
steps:
  - title: What a move is
    setup:
      bench: floorplan
      example: six-blocks
      options: { schedule: classic, objective: area, moves: 3000, initialAcceptance: 0.5 }
      speed: 1
      start: paused
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [plots, results, code, representation]
    text: |
      The plan is built from the tree beside it, a [[B*-tree]]. Each [[move]] changes the tree a little, and the blocks are packed again. $\Delta$ is how much the
      area grew.

      Press **Step** a few times.
    look: Step
    controls: This move
    ask:
      question: A move has $\Delta < 0$. What happens to it?
      choices:
        - { text: It is always kept, right: true }
        - { text: It depends on the temperature, why: Only for moves that make things worse. }
    explain: A move with $\Delta > 0$ is kept if a random draw falls below $e^{-\Delta/T}$. That is the [[Metropolis rule]].

  - title: Call the verdict
    text: Kiln will stop at a move that makes the plan worse, and show you its numbers. Compare the draw with the probability.
    ask:
      question: Call three of them.
      verdicts: 3
    explain: A rejected move is undone, and leaves no trace. Keeping some bad moves is how a search gets out of a [[local minimum]].

  - title: As it cools
    setup:
      {
        speed: 500,
        start: paused,
        view: { plots: 'Temperature, Accepted' },
        hide: [results, code, representation],
      }
    text: Over the run, the [[temperature]] $T$ falls towards 0.
    ask:
      question: What becomes of the chance that a bad move is kept?
      choices:
        - { text: It rises towards 1, why: '$\Delta / T$ grows, and it has a minus sign.' }
        - { text: It falls towards 0, right: true }
    reveal: { start: run }
    look: Accepted
    explain: The moves that are still accepted at the end leave the area as it is.
