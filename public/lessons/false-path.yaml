lesson: The longest path is false
summary: Counting gates can make a circuit look slower than any input can make it.
terms:
  edge: A change of a signal, from 0 to 1 or from 1 to 0.
  side input: An input of a gate other than the one by which the path enters.
  false path: A chain of gates along which no choice of inputs can send an [[edge]].
  witness: Two sets of input values. Switching from the first to the second causes the delay that is claimed.
files:
  five.bench: |
    INPUT(a)
    INPUT(s)
    OUTPUT(y)
    n1 = NOT(a)
    n2 = NOT(n1)
    n3 = NOT(n2)
    m = AND(n3, s)
    y = OR(m, s)
steps:
  - title: The longest path
    setup: { bench: timing, files: five.bench, options: { unitDelay: true }, hide: [results, run] }
    text: |
      A circuit is only as fast as its slowest signal. Here every gate takes one unit of time, so the blue path from `a` to `y` takes 5. That is the **topological** delay.

      But an [[edge]] passes a gate only if the [[side input]] lets it.
    ask:
      question: What must `s` be for an edge on `n3` to pass the AND gate, and change `m`?
      choices:
        - { text: '0', why: With a 0 on one input an AND gives 0 whatever the other does. }
        - { text: '1', right: true }
        - { text: Either will do, why: 'Try `s` = 0: what does the AND give then?' }
    explain: An AND is open while its side input is 1. An OR is open while its side input is 0.
    claims: topological == 5

  - title: Two gates, one side input
    text: The edge must pass the AND, and then the OR. The same `s` goes to both.
    ask:
      question: Can an edge on `a` ever reach `y`, with `s` held steady?
      choices:
        - { text: 'Yes, if `s` is 1', why: 'It passes the AND, but then the OR gives 1 whatever `m` does.' }
        - { text: 'Yes, if `s` is 0', why: The AND stops it. }
        - { text: 'No', right: true }
    reveal: { options: { trueDelay: true } }
    explain: |
      The red wires would need `s` to be 1 and 0 at once, so this is a [[false path]]. The **true delay** counts only paths that can be used: {{trueDelay}} gates, and not {{topological}}.
    claims: [paths.0.truth.false, trueDelay == 2]

  - title: An adder that skips
    setup:
      bench: timing
      example: carry-skip
      options: { unitDelay: true }
      view: { whole: true }
      hide: [results, run]
    text: |
      This adder has four blocks, `b0` to `b3`. Its longest path ripples a carry through all of them, in 25 gates.

      A carry gets through a block only if both of its bits pass carries on. In just that case, the block sends it by a short cut instead.
    ask:
      question: What will the true delay be?
      choices:
        - { text: 25 gates, why: 'Whenever the long way through a block is open, the short cut is taken.' }
        - { text: 24 gates, why: The short cut saves several gates in each block that it skips. }
        - { text: Under 20 gates, right: true }
    reveal: { options: { trueDelay: true } }
    explain: It is {{trueDelay}} gates. The red side inputs cannot all hold, so the path of 25 is false.
    claims: [topological == 25, trueDelay < 20, paths.0.truth.false]

  - title: The path that counts
    setup: { view: { path: 'true' } }
    text: This is the longest path that an edge can take. The carries between the blocks are `c[1]`, `c[2]` and `c[3]`. The false path took 6 gates from one to the next.
    ask:
      question: How many gates does this path take from `c[1]` to `c[2]`? Count the gate that gives `c[2]`, and not the one that gives `c[1]`.
      number: 2
      unit: gates
    explain: It ripples only in the first block and the last, and skips the two between.
    claims:
      - truePath.hops.7.name.c_1_ and truePath.hops.9.name.c_2_ and truePath.hops.11.name.c_3_
      - paths.0.hops.7.name.c_1_ and paths.0.hops.13.name.c_2_

  - title: Proof that it happens
    setup: { options: { witness: true }, view: { main: waves } }
    text: |
      A [[witness]] shows that the true delay really occurs. The line above the waves says what each input does. Follow the edge down the blue rows, one gate later in each. Scroll to the last row to see it arrive.

      The output's last edge comes after {{witness.delay}} gates. A clock set by counting gates would have waited for {{topological}}.
    look: What the inputs do
    claims: witness.delay == trueDelay
