lesson: A little area buys speed
summary: Four searches with the same moves.
steps:
  - title: A little area buys speed
    setup:
      bench: throughput
      example: radio
      mode: race
      options:
        k: 8
        moves: 150000
      rivals:
        - method: area
        - method: max-mean
        - method: correlative
        - method: dynamic
      speed: 100000
    text: Four searches with the same moves. The plans differ by a few percent of
      area, but the one that sees only area leaves the blocks of each loop
      wherever they fit. Compare the red critical cycles, then try other seeds
      and a smaller k.
    controls:
      - Options
