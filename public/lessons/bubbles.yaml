lesson: A bubble never leaves a loop
summary: One wire that is too long for a clock slows a whole loop, for ever.
terms:
  token: One item of data. At the start, each block has one to send.
  bubble: A clock in which no data comes. A block that gets a bubble must wait, and sends a bubble on.
  pipeline element: A register that cuts a long wire in two, so that each part takes one clock.
  throughput: How many tokens a block sends per clock, in the long run. At best it is 1.
files:
  blocks.csv: |
    name,width,height
    fetch,40,40
    execute,40,40
    write,40,40
    log,40,40
  chain.csv: |
    from,to
    fetch,execute
    execute,write
    write,log
steps:
  - title: Follow the bubble
    setup:
      bench: throughput
      example: loop
      options: { wclk: 50, moves: 5000, whitespace: 0.02, aspect: 1 }
      view: { charts: false }
      hide: [results, inspector, plots, run]
    text: |
      Three blocks pass [[tokens|token]] round a loop. A signal travels 50 in one clock. The slanting channel is 80 long, so it has a
      [[pipeline element]], the small square. That starts with a [[bubble]].

      Press **Send tokens**, and follow the hollow dot.
    look: [Send tokens]
    ask:
      question: In every four clocks, how many tokens does *fetch* send?
      number: 4 * throughput
      hint: Count the full and the hollow dots on the red loop.
    reveal: { view: { charts: true } }
    explain: Three tokens and one bubble go round, so the [[throughput]] is 3/4. In the lower chart, every fourth dot is hollow.
    claims: [throughput == 0.75, pipelineElements == 1]

  - title: A faster clock
    setup:
      options: { wclk: 30 }
      view: { charts: false }
      hide: [results, inspector, plots, run]
    text: The clock is faster now, and a signal travels only 30 in it. So the channels need more pipeline elements, each with its bubble.
    ask:
      question: The loop still holds three tokens. How many clocks does one round take?
      number: 3 / throughput
      hint: Each block on the red loop takes a clock, and so does each square.
    reveal: { view: { charts: true } }
    explain: Three blocks and four elements take seven clocks. The throughput is 3/7, or {{throughput}}.
    claims: abs(throughput - 3 / 7) < 0.001

  - title: Cut the loop
    setup:
      bench: throughput
      files: [blocks.csv, chain.csv]
      options: { wclk: 30, moves: 5000, whitespace: 0.02, aspect: 1 }
      view: { charts: false }
      hide: [results, inspector, plots, run]
    text: The channel from *write* back to *fetch* is gone. The others still have their pipeline elements.
    look: [Send tokens]
    ask:
      question: What is the throughput now?
      choices:
        - { text: 'Still 3/7', why: 'Send tokens, and see where the bubbles go.' }
        - {
            text: About 1/2,
            why: 'Half of the dots start as bubbles. Send tokens, and see whether they come back.',
          }
        - { text: '1', right: true }
    reveal: { view: { charts: true } }
    explain: The bubbles run off the end, and never return. Outside a loop, a long wire delays the first token and costs nothing after that.
    claims: [throughput == 1, pipelineElements >= 3]
