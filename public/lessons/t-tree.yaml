lesson: Reading a T-tree
summary: 'The tree alone fixes every start time: add up the durations along the
  blue edges from the root.'
steps:
  - title: Reading a T-tree
    setup:
      bench: temporal
      example: codec
      options:
        schedule: classic
        moves: 60000
      speed: 10000
      view:
        second: tree
    text: 'The tree alone fixes every start time: add up the durations along the
      blue edges from the root. Pause, step, and watch a move shift a whole
      subtree in time.'
    controls:
      - Options
