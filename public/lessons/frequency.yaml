lesson: A faster clock, a slower processor
summary: The overhead takes 46 ps of every cycle, so the loops need ever more
  flip-flops as the clock quickens.
steps:
  - title: A faster clock, a slower processor
    setup:
      bench: pipeline
      example: core
      options:
        floorplan: true
        moves: 30000
      view:
        main: sweep
        second: plan
    text: The overhead takes 46 ps of every cycle, so the loops need ever more
      flip-flops as the clock quickens. Where does each method peak? Lower the
      overhead under Timing and run again.
    controls:
      - Options
