lesson: Reading the oblique graph
summary: A tilted grid shows a sequence pair, and which wires have a stage in their way.
terms:
  FoPA: A floorplanner for pipelined arrays. It starts from a straight line, and makes only moves that keep the line from crossing itself.
files:
  six.csv: |
    name,area
    a,400
    b,300
    c,500
    d,300
    e,400
    f,350
steps:
  - title: Two orders, one grid
    setup:
      bench: array
      files: six.csv
      options: { moves: 5000 }
      view: { main: graph }
      hide: [results, inspector, plots, run]
    text: |
      A [[sequence pair]] is two orders of the stages. They are written along the lower edges of this grid, from left to right. Each stage
      sits where its two grid lines cross. Compare the dots with the plan beside them.
    look: [Oblique connectivity graph]
    ask:
      question: One stage comes before another in both sequences. Where is it in the plan?
      choices:
        - {
            text: Above the other,
            why: That is so if it comes earlier in the first sequence and later in the second.,
          }
        - { text: To the left of the other, right: true }
        - { text: To the right of the other, why: Both sequences run towards the right. }
    explain: So the graph is a rough map of the plan. Left is left and above is above, whatever the sizes of the stages.
    claims: legal

  - title: A stage in the way
    setup:
      bench: array
      example: dct
      options: { method: classic, moves: 100 }
      view: { main: graph }
      hide: [inspector, plots, run]
    text: |
      This search has made only a hundred swaps. Each wire spans a tilted rectangle of the grid: point at a stage to see that of its wire.
      The rectangle is red if it holds another stage.
    ask:
      question: What does a stage inside the rectangle mean for the wire?
      choices:
        - { text: It lies between the wire's ends in the plan, right: true }
        - { text: It overlaps one of the wire's ends, why: A sequence pair never lets blocks overlap. }
        - { text: It is connected to the wire, why: A wire joins only a stage and the next. }
    explain: |
      It comes between the ends in both sequences, so it parts them in the plan too. Here {{blocked.length}} of the 11 wires are blocked.
      They are the dashed red arrows.
    look: [Blocked wires]
    claims: blocked.length > 0

  - title: Moves that stop short
    setup:
      options: { method: fopa, moves: 300 }
      hide: [results, inspector, plots]
      speed: 20
      start: paused
    text: |
      [[FoPA]] starts from a straight line. A move slides one dot along a grid line, and stops before any rectangle would hold a stage.
    ask:
      question: After 300 random moves, how many wires will be blocked?
      number: 0
    reveal: { hide: [inspector, plots], start: run }
    explain: None, after any number of moves. The line bends and folds, and no rectangle ever turns red.
    claims: blocked.length == 0
