lesson: The Metropolis rule
summary: Why a search must sometimes take a step that makes things worse, and how often.
chapter: 5
steps:
  - title: Try, measure, decide
    setup:
      bench: floorplan
      example: six-blocks
      options: { schedule: greedy, moves: 400 }
      speed: 1
      start: paused
      view: { tools: false, key: false, drag: false }
      hide: [plots, results]
    text: |
      A search scores each plan by one number, its [[cost]]. Here that is the area, scaled to be near 1. It makes a [[move]], and measures the change in cost, $\Delta$. Then it keeps the
      move or undoes it.

      Press **Step** ten times or so, and watch each verdict. Only $\Delta$ matters for now.
    look: Step
    controls: This move
    ask:
      question: Which moves does this search keep?
      choices:
        - { text: All of them, why: Step on until you see one rejected. }
        - { text: 'Those with $\Delta \le 0$', right: true }
        - { text: 'Those with $\Delta > 0$', why: 'A positive $\Delta$ means a larger chip.' }
    explain: It never lets the cost rise. Such a search is called [[greedy]].

  - title: Greedy gets stuck
    setup:
      bench: floorplan
      example: soc
      options: { schedule: greedy, objective: wirelength, pads: scaled, seed: 2 }
      rivals: [{ moves: 100000 }, { moves: 300000 }]
      speed: 50000
      start: paused
      view: { tools: false, key: false, plots: Wirelength }
      hide: [results]
    text: Two [[greedy]] searches, which never accept a worse plan, shorten the wires of the phone’s chip. They begin alike, but the second gets three times as many moves.
    ask:
      question: How will its wires compare?
      choices:
        - { text: A third as long, why: Gains come ever more slowly. }
        - { text: Shorter by a quarter or so, why: That would need many moves that still help. }
        - { text: Hardly shorter, right: true }
    reveal: { start: run }
    look: Wirelength
    explain: |
      {{lane1.hpwl}} against {{lane2.hpwl}}. The curve goes flat, because almost every move now makes things worse. The search is in a
      [[local minimum]], like a walker in a hollow who will only go downhill.
    claims: lane2.hpwl > 0.9 * lane1.hpwl

  - title: Sometimes go uphill
    setup:
      bench: floorplan
      example: six-blocks
      options: { schedule: formula, formula: '0.2', moves: 3000 }
      speed: 1
      view: { tools: false, key: false, drag: false }
      hide: [plots, inspector]
    text: |
      The [[Metropolis rule]] keeps every move that does no harm. It keeps a bad one too, with the probability

      $$P = e^{-\Delta / T}$$

      $T$ is called the [[temperature]], and $e \approx 2.718$. This search has $T = 0.2$.
    look: Probability
    ask:
      question: A move has $\Delta = 0.2$. What is $P$, to two decimals?
      number: 0.37
      within: 0.004
      hint: $\Delta / T = 1$, so $P = 1/e$.
    explain: Such a move is kept about one time in three. A move twice as bad has $e^{-2} \approx 0.14$. Small steps uphill are easy, and large ones rare.

  - title: You be the judge
    text: To decide, the search draws a random number between 0 and 1. If the draw is below the probability, the bad move is accepted.
    ask:
      question: Call three real moves. The plan stays at the move before, until you answer.
      verdicts: 3
    explain: That is the whole rule. A draw falls below $P$ just the share $P$ of the time.

  - title: Hot and cold
    setup:
      bench: floorplan
      example: soc
      options: { schedule: formula, objective: wirelength, pads: scaled, moves: 200000, seed: 2 }
      rivals: [{ formula: '1' }, { formula: '0.0015' }, { formula: '0.00001' }]
      speed: 40000
      start: paused
      view: { tools: false, key: false, plots: 'Accepted, Wirelength' }
      hide: [results]
    text: Three searches each keep one temperature throughout, shown above their plans. A typical bad move here has a $\Delta$ of a few hundredths.
    ask:
      question: Which will find the shortest wires?
      choices:
        - { text: 'Hot, $T = 1$', why: '$P$ is near 1 for every move. It keeps everything, and so wanders.' }
        - { text: 'Warm, $T = 0.0015$', right: true }
        - { text: 'Cold, $T = 0.00001$', why: '$P$ is near 0 for every bad move. That is greedy again.' }
    reveal: { start: run }
    look: Accepted
    explain: The hot search accepts nearly all its moves, and the cold one nearly none. The warm one can leave a hollow without losing what it has gained.
    claims: lane2.hpwl < lane1.hpwl and lane2.hpwl < lane3.hpwl

  - title: Start hot, end cold
    setup:
      options: { schedule: null, moves: 300000 }
      rivals: [{ schedule: greedy }, { schedule: classic, coolingRatio: 0.92 }]
      speed: 40000
      start: paused
      view: { plots: 'Temperature, Wirelength' }
    text: |
      Nobody knows the right temperature beforehand, so pass through all of them. Start hot, and cool slowly. Metalworkers call that annealing, and
      this is [[simulated annealing]].
    ask:
      question: It races greedy. What will happen?
      choices:
        - {
            text: Annealing leads all the way,
            why: 'While it is hot, its plans are little better than random.',
          }
        - { text: 'Greedy leads at first, and loses', right: true }
        - { text: Greedy leads all the way, why: Greedy stops improving early. }
    reveal: { start: run }
    look: Timeline
    explain: Annealing ends at {{lane2.hpwl}}, and greedy at {{lane1.hpwl}}. Drag the timeline back to find where the lead changes.
    claims: lane2.hpwl < lane1.hpwl
