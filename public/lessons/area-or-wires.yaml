lesson: Area against wirelength
summary: The tightest packing ignores who talks to whom, and the shortest wires
  leave gaps.
steps:
  - title: Area against wirelength
    setup:
      bench: floorplan
      example: soc
      mode: race
      options:
        representation: b-star-tree
        pads: scaled
        moves: 600000
      rivals:
        - objective: area
        - objective: mix
        - objective: wirelength
      speed: 100000
    text: The tightest packing ignores who talks to whom, and the shortest wires
      leave gaps. Click a CPU core and compare its nets in the three plans, then
      compare the dead space and wirelength plots.
    controls:
      - Options
    claims:
      - lane1.deadSpace < lane2.deadSpace and lane2.deadSpace < lane3.deadSpace
      - lane1.hpwl > lane2.hpwl and lane2.hpwl > lane3.hpwl
