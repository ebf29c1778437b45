lesson: Cooling too fast
summary: Three coolings with the same number of moves.
steps:
  - title: Cooling too fast
    setup:
      bench: floorplan
      example: soc
      mode: race
      options:
        objective: wirelength
        pads: scaled
        moves: 300000
        schedule: classic
        seed: 2
      rivals:
        - coolingRatio: 0.1
        - coolingRatio: 0.92
        - coolingRatio: 0.99
      speed: 100000
    text: 'Three coolings with the same number of moves. At 0.1 the plan freezes
      before it has found any order. At 0.99 it is still molten when the moves
      run out. Good plans form while a few moves in a hundred are accepted: see
      who spends longest there.'
    controls:
      - Options
    claims:
      - min(lane1.hpwl, lane3.hpwl) > 1.05 * lane2.hpwl
