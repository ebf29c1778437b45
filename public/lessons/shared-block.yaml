lesson: Why the ideal cannot be built
summary: Each path is exactly two periods long, so alone it needs one flip-flop.
steps:
  - title: Why the ideal cannot be built
    setup:
      bench: pipeline
      example: conflict
    text: Each path is exactly two periods long, so alone it needs one flip-flop.
      But one wants it 0.5 into the shared block S, and the other 0.2. Step
      through the scan to see who pays. Then set in1 to 0.8 and out1 to 0.4
      under Edges.
    controls:
      - Options
