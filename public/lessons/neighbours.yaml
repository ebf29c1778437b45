lesson: Keeping neighbours together
summary: Moves that cannot tangle a pipeline beat moves that must untangle it.
terms:
  wire path: The longest way that a signal may have to go in one clock, from one stage's registers through the next stage.
  FoPA: A floorplanner for pipelined arrays. It starts from a straight line, and makes only moves that keep the line from crossing itself.
steps:
  - title: A folded line
    setup:
      bench: array
      example: twenty-stages
      options: { moves: 30000 }
      hide: [results, inspector, plots]
    text: |
      Each stage of this pipeline talks only to the next: follow the arrows from blue to yellow. All share one clock, and in each tick a
      signal must cover a stage's [[wire path]]. Click a stage to see its path.
    ask:
      question: What limits how fast the clock can tick?
      choices:
        - { text: The sum of all wire paths, why: 'The stages work at the same time, each on its own data.' }
        - {
            text: The average wire path,
            why: A signal that is late in one stage is not saved by an early one in another.,
          }
        - { text: The longest wire path, right: true }
    reveal: { hide: [inspector, plots] }
    explain: It is drawn in orange, and is {{maxWirePath}} long. One bad stage slows them all.
    look: [Longest path]
    claims: legal

  - title: Two kinds of move
    setup:
      bench: array
      example: forty-three-stages
      options: { moves: 30000 }
      rivals: [{ method: fopa }, { method: classic-lsp }]
      hide: [results, inspector, plots]
      speed: 8000
      start: paused
    text: |
      Both searches start from a straight line, with the same [[cost]] and number of moves. Swaps may exchange any two stages. [[FoPA]] never lets a
      stage come between two neighbours, so it can reach far fewer plans.
    ask:
      question: Which ends with the shorter longest path?
      choices:
        - { text: Swaps, why: 'They can reach more plans, but nearly all of those are tangled.' }
        - { text: FoPA, right: true }
    reveal: { start: run }
    explain: |
      FoPA gets {{lane1.maxWirePath}}, and swaps {{lane2.maxWirePath}}. They tangle the line while it is hot: each of the
      {{lane2.blocked.length}} red arrows has another stage in its way.
    claims:
      [lane1.maxWirePath < 0.75 * lane2.maxWirePath, lane1.blocked.length == 0, lane2.blocked.length > 10]

  - title: More time
    setup:
      options: { moves: null }
      rivals: [{ method: fopa, moves: 30000 }, { method: classic-lsp, moves: 150000 }]
      speed: 30000
      start: paused
    text: Now the swaps get five times as many moves.
    ask:
      question: Do they catch up?
      choices:
        - {
            text: 'Yes',
            why: 'To undo a crossing, many stages must move at once. Single swaps seldom find the way.',
          }
        - { text: 'No', right: true }
    reveal: { start: run }
    explain: They reach {{lane2.maxWirePath}}, against {{lane1.maxWirePath}}. Here the choice of moves matters more than their number.
    claims: lane1.maxWirePath < 0.9 * lane2.maxWirePath
