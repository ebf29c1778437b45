lesson: Greedy gets stuck
summary: Greedy never accepts a worse plan.
steps:
  - title: Greedy gets stuck
    setup:
      bench: floorplan
      example: soc
      mode: race
      options:
        objective: wirelength
        pads: scaled
        moves: 300000
        seed: 3
      rivals:
        - schedule: greedy
        - schedule: classic
      speed: 100000
    text: 'Greedy never accepts a worse plan. It leads at first, then reaches a plan
      that no single move improves, and stays there. Annealing climbs out of
      such traps. Drag the timeline back to find the moment it takes the lead,
      and try other seeds: greedy is sometimes lucky.'
    controls:
      - Options
    claims:
      - lane1.hpwl > 1.05 * lane2.hpwl
