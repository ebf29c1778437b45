lesson: What short buses cost
summary: Both runs must line up the blocks of every bus.
steps:
  - title: What short buses cost
    setup:
      bench: bus
      example: datapath
      mode: race
      options:
        moves: 150000
        seed: 3
      rivals:
        - busAreaWeight: 0
        - busAreaWeight: 5
      speed: 30000
    text: Both runs must line up the blocks of every bus. One counts chip area
      alone; the other pays dearly for bus area too. It pulls each bus’s blocks
      together and turns their short sides along it, and the price is dead
      space. A dashed red line is a bus not yet assigned.
    controls:
      - Options
    claims:
      - least.legal
      - lane2.busArea < 0.95 * lane1.busArea
      - lane2.deadSpace > lane1.deadSpace
