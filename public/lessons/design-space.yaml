lesson: Area against wire path
summary: Each dot is one run; lower and further left is better.
steps:
  - title: Area against wire path
    setup:
      bench: array
      example: twenty-stages
      options:
        moves: 30000
      view:
        main: scatter
    text: 'Each dot is one run; lower and further left is better. Do the short wires
      of FoPA cost area? Open a longer array and look again: the clouds part as
      the stages grow in number.'
    controls:
      - Options
