lesson: Will it meet its target?
summary: Tell a slow floorplan from a slow design, before either is built.
terms:
  throughput: How many items of data a block sends per clock, in the long run. At best it is 1.
  latency: How many clocks a block takes from its input to its output.
files:
  core.csv: |
    name,width,height
    fetch,40,40
    issue,40,40
    divider,40,40
    retire,40,40
  core.dot: |
    digraph core {
      divider [latency=5];
      fetch -> issue -> divider -> retire -> issue;
    }
  faster.dot: |
    digraph core {
      divider [latency=3];
      fetch -> issue -> divider -> retire -> issue;
    }
steps:
  - title: Before any wire
    setup:
      bench: throughput
      files: [core.csv, core.dot]
      options: { wclk: 100, target: 0.6, moves: 5000, whitespace: 0.02, aspect: 1 }
      view: { charts: false }
      hide: [results, inspector, plots, run]
    text: |
      This core must reach a [[throughput]] of 0.6. Its red loop holds three items of data, one for each block. The divider has a
      [[latency]] of 5 clocks, and the other blocks of 1. Every wire is short enough to add nothing.
    ask:
      question: How many clocks does one round of the loop take?
      number: 3 / throughput
    reveal: { view: { charts: true }, hide: [plots, run] }
    explain: Three items in seven clocks make {{throughput}} per clock. The target is missed, and no floorplan can help.
    look: [Target]
    claims: [abs(throughput - 3 / 7) < 0.001, pipelineElements == 0]

  - title: Change the design
    text: The blocks themselves are too slow. A faster divider is costly, so ask for no more than you need.
    controls: [Channels]
    ask:
      question: Under **Latencies**, give the divider the longest latency that meets the target.
      goal: abs(throughput - 0.6) < 0.001
      hint: Three items at 0.6 per clock may take five clocks.
      solution: { files: [core.csv, faster.dot] }
    explain: With a latency of 3, a round takes five clocks, and 3/5 is just 0.6.

  - title: Then the wires come
    setup:
      files: [core.csv, faster.dot]
      options: { wclk: 50 }
      view: { charts: false }
      hide: [results, inspector, plots, run]
    text: |
      The wires turn out to be slower than hoped: a signal travels only 50 in a clock. Blocks side by side are 40 apart, and blocks corner to
      corner 80.
    ask:
      question: Is there still a plan that meets the target?
      choices:
        - {
            text: 'Yes',
            why: Try to place three equal squares so that each lies squarely beside both others.,
          }
        - { text: 'No', right: true }
    reveal: { view: { charts: true }, hide: [plots, run] }
    explain: |
      At least one of the three channels is always too long, and adds a clock: the throughput falls to {{throughput}}. A rough floorplan shows this
      while the design can still be changed.
    claims: throughput == 0.5
