lesson: Damping that is not there
summary: 'This tank has almost no resistance, yet its ringing dies away:
  backward Euler loses energy at every step.'
steps:
  - title: Damping that is not there
    setup:
      bench: simulate
      example: rlc
      options:
        record: all
        param: r=0.2
        integration: euler
        reltol: 0.01
    text: 'This tank has almost no resistance, yet its ringing dies away: backward
      Euler loses energy at every step. Under Options › Accuracy choose
      Trapezoidal, and compare with the ghost of this run.'
    controls:
      - Options
