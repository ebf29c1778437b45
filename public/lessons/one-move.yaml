lesson: One move at a time
summary: Each move changes the tree, and the blocks are packed again.
steps:
  - title: One move at a time
    setup:
      bench: floorplan
      example: six-blocks
      options:
        schedule: classic
        objective: area
        moves: 400
        steps: 40
        coolingRatio: 0.85
      speed: 1
      view:
        tree: true
    text: Each move changes the tree, and the blocks are packed again. A move that
      helps is kept. One that hurts is kept only if a random draw falls below
      exp(−Δ/T). Pause, then Step, and predict each verdict from the numbers on
      the right.
    controls:
      - Options
