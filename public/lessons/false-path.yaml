lesson: The longest path is false
summary: The worst paths ripple a carry through a whole block.
steps:
  - title: The longest path is false
    setup:
      bench: timing
      example: carry-skip
      options:
        unitDelay: true
        trueDelay: true
        witness: true
        random: 1000
    text: The worst paths ripple a carry through a whole block. That needs every bit
      of the block to propagate, and then the carry takes the skip instead. The
      red side inputs cannot all hold. Compare path 1 with the one marked True.
    controls:
      - Options
