lesson: Write your own schedule
summary: The first rival cools by your formula, which is plotted before it runs.
steps:
  - title: Write your own schedule
    setup:
      bench: floorplan
      example: soc
      mode: race
      options:
        objective: wirelength
        pads: scaled
        moves: 300000
      rivals:
        - schedule: formula
          formula: T0 / n
        - schedule: lam
      speed: 100000
    text: 'The first rival cools by your formula, which is plotted before it runs.
      Try T0 / n^2, or steer by the acceptance rate with a > 0.1 ? T * 0.7 : T *
      0.97. Can you beat Lam’s schedule?'
    controls:
      - Options
