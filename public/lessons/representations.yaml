lesson: Three ways to write a plan down
summary: The same blocks, schedule and number of moves on three codes.
steps:
  - title: Three ways to write a plan down
    setup:
      bench: floorplan
      example: thirty-blocks
      mode: race
      options:
        objective: area
        whitespace: 0.25
        pads: scaled
        moves: 400000
      rivals:
        - representation: b-star-tree
        - representation: sequence-pair
        - representation: corner-block-list
      speed: 100000
    text: The same blocks, schedule and number of moves on three codes. A B*-tree
      and a corner block list pack in linear time. A sequence pair takes longer,
      and many of its n!² codes give the same plan. Step to see what one move
      does to each, and try several seeds before you name a winner.
    controls:
      - Options
