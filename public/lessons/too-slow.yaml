lesson: A clock can be too slow
summary: At 2.6 GHz these latches lose half their bits.
steps:
  - title: A clock can be too slow
    setup:
      bench: link
      example: latches
      options:
        element: latch
        ghz: 2.6
    text: At 2.6 GHz these latches lose half their bits. See on the right where the
      bits arrive, then slide the clock up until the link is reliable. Why does
      it fail again? Does a longer wire widen the window?
    controls:
      - Options
