lesson: Area against wire path
summary: One run is one dot. Compare methods by their clouds.
terms:
  wire path: The longest way that a signal may have to go in one clock, from one stage's registers through the next stage.
  FoPA: A floorplanner for pipelined arrays. It starts from a straight line, and makes only moves that keep the line from crossing itself.
steps:
  - title: Two things to want
    setup:
      bench: array
      example: twenty-stages
      options: { moves: 30000 }
      hide: [inspector, plots]
    text: |
      A plan for a pipeline should be small, and its longest [[wire path]] should be short. This plan is the work of one [[seed]].
    look: [Longest path, Dead space]
    controls: [seed]
    ask:
      question: Try another seed. Do the two figures stay the same?
      goal: options.seed != 1
      solution: { options: { seed: 2 } }
    explain: They differ from run to run. So one run of each method cannot tell which method is better.

  - title: Do short wires cost area?
    setup:
      rivals: [{ method: fopa }, { method: classic }]
      hide: [results, inspector, plots]
      speed: 10000
      start: paused
    text: '[[FoPA]] keeps each stage near the next, which rules out most packings. Classic swaps may use them all.'
    ask:
      question: How will FoPA's [[dead space]] compare with that of classic swaps?
      choices:
        - { text: 'Hardly more, or even less', right: true }
        - { text: About 10 points more, why: 'These stages are soft: they change shape to fill the gaps.' }
        - { text: Over 20 points more, why: 'These stages are soft: they change shape to fill the gaps.' }
    reveal: { start: run }
    explain: |
      It leaves {{lane1.deadSpace|%}}, and classic swaps {{lane2.deadSpace|%}}. Its longest path is {{lane1.maxWirePath}}, against
      {{lane2.maxWirePath}}. But that is one seed.
    claims: [lane1.deadSpace < lane2.deadSpace + 0.03, lane1.maxWirePath < lane2.maxWirePath]

  - title: Thirty runs
    setup:
      bench: array
      example: twenty-stages
      options: { moves: 30000 }
      view: { main: scatter }
      hide: [results, inspector, plots, run]
    text: Each dot is one run, and each colour one method with ten seeds. The dots come in as the runs end.
    ask:
      question: Where do the best plans lie?
      choices:
        - { text: At the upper left, why: Higher means a longer wire path and a slower clock. }
        - { text: At the lower left, right: true }
        - { text: At the lower right, why: Further right means a larger chip. }
    explain: FoPA's cloud lies there, so its short wires cost no area on this array. Click a dot to see its plan.
