lesson: Will it meet its target?
summary: Only areas and latencies have been estimated, and the target is 0.6
  tokens per clock.
steps:
  - title: Will it meet its target?
    setup:
      bench: throughput
      example: estimate
      options:
        k: 2
        target: 0.6
        moves: 100000
    text: 'Only areas and latencies have been estimated, and the target is 0.6
      tokens per clock. It is missed, and no floorplan can help: the cycle
      through the slow divider is too slow without any wire. Under Channels, cut
      the divider’s latency to 2 and run again.'
    controls:
      - Options
