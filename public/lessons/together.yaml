lesson: Two inputs at once
summary: A gate can be slower than its data sheet says, when both of its inputs switch together.
terms:
  static timing: Adding up the gates' delays along every path, without trying any input. Each delay is measured with one input switching and the others steady.
  witness: Two sets of input values. Switching from the first to the second causes the delay that is claimed.
  NAND: A gate whose output is 0 only while both inputs are 1.
steps:
  - title: Is the longest path the limit?
    setup: { bench: timing, example: c17, hide: [results, run] }
    text: These [[NAND]] gates give the output `z`. [[Static timing|static timing]] adds up the delays along the longest path, in blue. That is the **topological** delay, {{topological}} ns.
    ask:
      question: Can some change of the inputs take longer than that?
      choices:
        - {
            text: 'No, it is the longest path',
            why: 'So it is, but each gate’s delay was measured with only one of its inputs switching.',
          }
        - { text: 'Yes', right: true }
    reveal: { options: { witness: true } }
    look: Longest delay, ns
    explain: Kiln has searched, and found a change that takes {{witness.delay}} ns. That is {{witness.delay / topological - 1|%}} more.
    claims: witness.delay > 1.05 * topological

  - title: Find the cause
    setup: { view: { main: waves } }
    text: |
      These are the waves of that change, the [[witness]]. Look at `c` and `d`, the two inputs of the first gate: both rise at once.

      Static timing never tries this. With each input timed alone, the same change would take only {{witness.singleInputDelay}} ns.
    look: What the inputs do
    claims:
      - witness.before.c + witness.before.d == 0 and witness.after.c + witness.after.d == 2
      - witness.singleInputDelay < topological + 0.0001

  - title: Inside the gate
    text: |
      A NAND pulls its output down through two transistors **in series**. If both are only half on, the output falls late.

      It pulls its output up through two transistors **side by side**, and each turns on when its input falls.
    ask:
      question: Both inputs fall at once. Compared with one falling alone, the output rises…
      choices:
        - { text: sooner, right: true }
        - { text: later, why: Two transistors side by side carry more current than one. }
        - { text: at the same time, why: The second transistor adds its current to that of the first. }
    explain: So switching together can speed a gate up or slow it down. The next step shows both.

  - title: The gate’s own curves
    text: The plot gives a NAND's delay against the time between its two inputs. At 0 they switch together. There the falling output is at its slowest, and the rising output is fast.
    controls: Cells

  - title: Ask the transistors
    text: Both figures come from tables of delays. The circuit simulator can run the witness with every transistor, and no table.
    ask:
      question: Which will it be nearer to?
      choices:
        - { text: 'Static timing, {{topological}} ns', why: The transistors see both inputs switch. }
        - { text: 'The witness, {{witness.delay}} ns', right: true }
    reveal: { options: { replay: true } }
    explain: The transistors take {{replay.delay}} ns. A clock set by static timing alone could have been too fast.
    claims: abs(replay.delay - witness.delay) < abs(replay.delay - topological) and replay.delay > topological
