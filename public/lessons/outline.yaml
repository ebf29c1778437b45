lesson: Why a fixed outline is hard
summary: 'A small plan is not enough: it must have the outline’s shape too.'
steps:
  - title: Why a fixed outline is hard
    setup:
      bench: floorplan
      example: thirty-blocks
      mode: seeds
      options:
        objective: wirelength
        schedule: classic
        whitespace: 0.1
        aspect: 2
        pads: scaled
        moves: 150000
      seeds: 20
    text: 'A small plan is not enough: it must have the outline’s shape too. Each
      dot is one run of the classic schedule, and the hollow ones did not fit.
      Give it more whitespace, or choose the tuned schedule, and run again.'
    controls:
      - Options
