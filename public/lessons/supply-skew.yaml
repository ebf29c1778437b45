lesson: Skew from a sagging supply
summary: This tree is symmetric, so on an ideal supply every sink switches at once.
steps:
  - title: Skew from a sagging supply
    setup:
      bench: simulate
      example: power-grid
      options:
        param: zgrid=2
      view:
        study: clock
    text: This tree is symmetric, so on an ideal supply every sink switches at once.
      A block in one corner pulls the grid down, and the buffers near it run
      late. Find them under Supply drop, then slide zgrid until the skew is
      halved.
    controls:
      - Options
