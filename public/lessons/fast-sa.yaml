lesson: Fast-SA’s three stages
summary: Watch the temperature plot.
steps:
  - title: Fast-SA’s three stages
    setup:
      bench: floorplan
      example: soc
      mode: race
      options:
        objective: wirelength
        pads: scaled
        moves: 300000
      rivals:
        - schedule: fast-sa
          steps: 30
        - schedule: classic
      speed: 30000
    text: Watch the temperature plot. Fast-SA spends one step on a random search
      (1), drops nearly to zero for a greedy dive (2), then heats up again to
      climb out of the hollow it found (3). It skips the long hot stretch of the
      classic schedule.
    controls:
      - Options
