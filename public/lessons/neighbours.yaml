lesson: Keeping neighbours together
summary: Both minimise the same cost with the same number of moves.
steps:
  - title: Keeping neighbours together
    setup:
      bench: array
      example: forty-three-stages
      mode: race
      options:
        moves: 200000
      rivals:
        - method: fopa
        - method: classic
      speed: 30000
    text: 'Both minimise the same cost with the same number of moves. Classic swaps
      tangle the pipeline while it is hot, and cannot untangle it: each red
      arrow passes over another stage. FoPA folds a line that never crosses
      itself. Compare the wire paths, then the dead space.'
    controls:
      - Options
