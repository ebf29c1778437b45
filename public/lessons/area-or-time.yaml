lesson: Area buys time, up to a point
summary: Each dot is the best schedule found on one device.
steps:
  - title: Area buys time, up to a point
    setup:
      bench: temporal
      example: fir
      options:
        device: 32x32
      view:
        main: sweep
        second: graph
    text: Each dot is the best schedule found on one device. Small devices are
      limited by volume, and large ones by the chain of additions. Steps appear
      where one more multiplier fits. Click a dot to see its schedule.
    controls:
      - Options
