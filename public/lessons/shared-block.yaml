lesson: Why the ideal cannot be built
summary: Two paths share a block, and want its flip-flop in different places.
terms:
  flip-flop: A register that holds a signal until the next tick of the clock. No more than one period of delay may lie between two.
files:
  agreed.json: |
    {
      "period": 1,
      "edges": [
        {"name": "in1", "kind": "wire", "delay": 0.8},
        {"name": "in2", "kind": "wire", "delay": 0.8},
        {"name": "S", "kind": "block", "delay": 0.8},
        {"name": "out1", "kind": "wire", "delay": 0.4},
        {"name": "out2", "kind": "wire", "delay": 0.4}
      ],
      "paths": [
        {"name": "one", "weight": 1, "loop": false, "edges": ["in1", "S", "out1"]},
        {"name": "two", "weight": 1, "loop": false, "edges": ["in2", "S", "out2"]}
      ]
    }
steps:
  - title: Each path alone
    setup:
      bench: pipeline
      example: conflict
      view: { main: bars, second: false, cards: false, method: ideal }
      hide: [results, inspector, run]
    text: |
      Two paths run through the same block, S. Each takes exactly two clock periods, so alone it needs one [[flip-flop]], in its very middle.

      Path *one* reaches S after 0.5 of a period, and wants the flip-flop 0.5 into S. Path *two* reaches S after 0.8.
    ask:
      question: How far into S does path *two* want the flip-flop?
      number: 1 - edges.in2.delay
      unit: periods
    explain: So the two disagree. This picture, with one flip-flop on each path, is the *ideal bound*. It treats S as if each path had its own.
    claims: abs(edges.in2.delay - 0.8) < 0.001

  - title: One block for both
    text: There is only one S, and a flip-flop in it cuts both paths. The ideal bound counts two flip-flops, one on each path.
    ask:
      question: Counted path by path, how many does the best real design have?
      number: cost
      hint: Give path *two* its wish. Is each part of path *one* then within one period?
    reveal: { view: { method: milp }, hide: [inspector, run] }
    explain: |
      One path gets its wish. The other needs a second flip-flop and a third cycle, much of it empty. An exact solver, the MILP, proves
      that no design does better.
    look: [Optimal]
    claims: [cost == 3, optimal]

  - title: Make them agree
    setup:
      view: { cards: true, method: null }
    text: Moving blocks on the chip changes the delays of the wires. Here you can set them by hand.
    controls: [Edges]
    ask:
      question: Change *in1* and *out1* so that the cost is 2. Keep their sum at 1.2.
      goal: (cost == 2) * (abs(edges.in1.delay + edges.out1.delay - 1.2) < 0.001)
      hint: Both paths must reach S at the same time.
      solution:
        { bench: pipeline, files: agreed.json, view: { main: bars, second: false }, hide: [inspector, run] }
    explain: No path became shorter, and yet a cycle is saved. That is why blocks and flip-flops are best placed together.
