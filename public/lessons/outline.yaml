lesson: Why a fixed outline is hard
summary: A small plan is not enough. It must have the outline’s shape too.
steps:
  - title: Small, but too wide
    setup:
      bench: floorplan
      example: thirty-blocks
      options:
        { objective: wirelength, schedule: classic, whitespace: 0.1, aspect: 2, pads: scaled, moves: 30000 }
      mode: seeds
      seeds: 12
      start: paused
      hide: [results, plots]
    text: The plan must fit a [[fixed outline]] that is twice as high as wide, with 10% of [[whitespace]]. Each of twelve runs will be a dot, hollow if it does not fit.
    ask:
      question: How many runs of the classic schedule will fit?
      choices:
        - { text: Nearly all, why: Its cost has no term for the outline itself. }
        - { text: Fewer than half, right: true }
    reveal: { start: run }
    explain: '{{12 * mean.legal}} of 12. Click a hollow dot to see where its plan sticks out.'
    claims: mean.legal < 0.5

  - title: Buy some room
    text: More whitespace makes fitting easier, and every chip dearer.
    controls: whitespace
    ask:
      question: Find a whitespace at which at least 10 of the 12 fit.
      goal: mean.legal > 0.8
      solution: { options: { whitespace: 0.35 } }
    explain: That took {{options.whitespace|%}}.

  - title: Or search better
    setup: { options: { whitespace: 0.1, schedule: tuned }, start: paused }
    text: Back to 10%. The **Tuned** search first packs some plan that fits, and only then shortens its wires.
    ask:
      question: How many will fit now?
      number: 12
      hint: It always keeps the best legal plan that it has seen.
    reveal: { start: run }
    explain: '{{12 * mean.legal}} of 12, on the same die and with the same number of moves.'
    claims: least.legal
