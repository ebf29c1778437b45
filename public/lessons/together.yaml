lesson: Two inputs at once
summary: Static timing moves one input of a gate at a time.
steps:
  - title: Two inputs at once
    setup:
      bench: timing
      example: c17
      options:
        trueDelay: true
        witness: true
        random: 100
      view:
        main: waves
        path: witness
    text: Static timing moves one input of a gate at a time. The witness moves two
      together, and the Cells tab shows what that does to a gate. Replay it with
      transistors to check the figure.
    controls:
      - Options
