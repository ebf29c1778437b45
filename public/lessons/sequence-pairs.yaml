lesson: Sequence pairs
summary: Two orders of the blocks describe any packing, and two graphs turn them into places.
chapter: 3
files:
  two.csv: |
    name,width,height
    a,4,2
    b,3,3
  five.csv: |
    name,width,height
    a,7,2
    b,4,5
    c,8,5
    d,3,8
    e,4,3
steps:
  - title: Two lists
    setup:
      bench: floorplan
      files: two.csv
      options: { representation: sequence-pair, code: 'a b, a b', moves: 0 }
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [results, plots, run, start, representation]
    text: |
      A [[sequence pair]] lists the blocks twice. For any two blocks, their order says how they lie:

      | First list | Second list | Then |
      | - | - | - |
      | a before b | a before b | a is left of b |
      | a before b | a after b | a is above b |
    ask:
      question: On screen is `a b, a b`. What does `b a, a b` give?
      choices:
        - { text: b is left of a, why: That needs b before a in both lists. }
        - { text: b is above a, right: true }
        - { text: a is above b, why: 'The block above is the one that comes first in the first list.' }
    reveal: { options: { code: 'b a, a b' } }
    explain: b is before a, then after it, so b is above. The same order means side by side; opposite orders mean one over the other.
    claims: blocks.b.y == blocks.a.h

  - title: Every two blocks
    setup: { files: five.csv, options: { code: 'c a d e b, a c e d b' } }
    text: |
      With more blocks, take any two and ignore the rest. The rule is the same.

      Point at a block, or tap it. The others are tinted by the side of it that they must lie on.
    ask:
      question: In the picture, d is both higher than a and further right. Which of these do the lists demand?
      choices:
        - { text: a is left of d, right: true }
        - { text: d is above a, why: That needs d before a in the first list. }
        - { text: Both, why: Two orders can only agree or disagree. }
      hint: Find a and d in each list.
    reveal: { select: d }
    explain: a is before d in both. Every two blocks get exactly one such relation, and it keeps them apart. So no sequence pair has an overlap.
    claims: blocks.a.x + blocks.a.w <= blocks.d.x and blocks.d.y > blocks.a.h

  - title: From relations to places
    text: |
      Each block slides left until it meets a block that must be left of it. So its $x$ is the width of the widest chain of blocks on its left.

      The widths are: a 7, b 4, c 8, d 3, e 4.
    ask:
      question: Each chain that leads to b has a or c, and then d or e. At what $x$ does b start?
      number: 12
      hint: Add up the widths along each chain, and take the largest.
    reveal: { view: { codeView: graphs } }
    explain: |
      These are the [[constraint graphs]]. An arrow means “left of” in one, and “below” in the other. The longest path, in bold, is the plan’s
      width ({{width}}) or its height ({{height}}).
    claims: blocks.b.x == 12

  - title: The longest path rules
    text: In each [[constraint graph]], the bold path is the longest, and holds the plan open. A block that is not on it has slack.
    ask:
      question: Find a block that could grow 2 taller without making the plan taller.
      pick: [a, b, c]
      hint: Look at the graph of heights, and avoid the bold path.
    explain: Shrinking a block with slack gains nothing, either. A better plan must break the longest path.
    claims: height == blocks.e.h + blocks.d.h and max(blocks.b.h, blocks.a.h + blocks.c.h) + 2 <= height

  - title: Make the pinwheel
    setup:
      options: { code: 'd c e a b, a d b e c' }
      view: { codeView: null }
    text: |
      No slicing tree could pack these five blocks without a gap. Drag a name along its list, or type, and the plan follows.

      Dead space now: {{deadSpace|%}}
    ask:
      question: Reach a plan with no dead space. One swap of neighbours is enough.
      goal: legal and deadSpace < 0.001
      hint: e is above b now, and belongs left of it. It needs to come before b in both lists.
      solution: { options: { code: 'd c e a b, a d e b c' } }
    explain: Murata and his colleagues proved that some sequence pair always gives the least possible area. Slicing trees cannot promise that.

  - title: The price of reaching everything
    text: Each list can be in any of $n!$ orders, whatever the other is.
    ask:
      question: How many sequence pairs do five blocks have?
      number: 14400
      hint: $5! = 120$.
    explain: |
      $(5!)^2 = 14{,}400$, before any block is turned. Many give the same plan, and packing one takes about $n \log n$ steps. The next
      chapter’s code has fewer, and packs faster.

  - title: Let the annealer swap
    setup:
      bench: floorplan
      example: six-blocks
      options: { representation: sequence-pair, schedule: classic, moves: 3000 }
      speed: 1
      start: paused
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [plots, results, representation]
    text: A [[move]] shifts a block in one list, turns a block, or swaps two blocks in one list or both. Press **Step** to see a few.
    look: Step
    controls: This move
    ask:
      question: What does swapping two blocks in *both* lists do?
      choices:
        - { text: Nothing, why: 'Their order changes in both lists, so left becomes right.' }
        - { text: Each takes the other’s relations, right: true }
        - { text: They go from side by side to stacked, why: That takes a swap in one list only. }
    reveal: { start: run, speed: 500 }
    explain: They change places, and the rest make room. The search now runs on, at 500 moves a second.
