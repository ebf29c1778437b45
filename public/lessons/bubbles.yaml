lesson: A bubble never leaves a loop
summary: Three blocks form a loop, and one of its channels is too long for a clock.
steps:
  - title: A bubble never leaves a loop
    setup:
      bench: throughput
      example: loop
      options:
        wclk: 50
        moves: 5000
    text: 'Three blocks form a loop, and one of its channels is too long for a
      clock. Its pipeline element starts with a bubble. Send tokens and follow
      it round: three tokens in four clocks. Then remove the channel from write
      to fetch under Channels and run again: with no loop, bubbles drain away.'
    controls:
      - Options
