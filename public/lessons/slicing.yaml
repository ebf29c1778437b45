lesson: Slicing trees
summary: Cut a rectangle again and again, write the cuts in one line, and let shape curves turn the blocks.
chapter: 2
files:
  two.csv: |
    name,width,height
    a,2,3
    b,4,2
  four.csv: |
    name,width,height
    a,2,3
    b,4,2
    c,5,2
    d,2,4
  pinwheel.csv: |
    name,width,height,x,y
    a,7,2,0,0
    b,4,5,7,0
    c,8,5,3,5
    d,3,8,0,2
    e,4,3,3,2
steps:
  - title: One cut
    setup:
      bench: floorplan
      files: two.csv
      options: { representation: slicing, code: a b V, moves: 0, rotate: false }
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [results, plots, run, start, representation]
    text: |
      Move a block at random, and it nearly always lands on another. So floorplanners change a *code* instead, which always
      gives a legal plan. Such a code is a [[representation]].

      The simplest is made of cuts. `a b V` is a vertical cut, with a on the left. `a b H` is a horizontal one, with a below.
    ask:
      question: a is 2 wide and 3 high, and b is 4 wide and 2 high. How high is the plan `a b H`?
      number: 5
      hint: b will lie on top of a.
    reveal: { options: { code: a b H } }
    explain: Across a cut the sizes add up. Along it, the larger counts. So this plan is {{width}} wide and {{height}} high.
    claims: width == 4 and height == 5

  - title: A tree of cuts
    setup: { files: four.csv, options: { code: a b V c H d V } }
    text: |
      Each part can be cut again. The cuts form a [[slicing tree]], drawn beside the plan. Its top node is the cut that runs across the
      whole chip.

      Each V in the tree is a blue line in the plan, and each H an orange one.
    ask:
      question: The top cut parts one block from all the others. Which?
      pick: d
      hint: Look for the line that runs from one edge of the chip to the other.
    reveal: { view: { cut: 3 } }
    explain: Left of that line, the next cut parts c from a and b. A plan that comes apart like this is a [[slicing floorplan]].

  - title: The tree in one line
    setup: { view: { cut: null } }
    text: |
      The text above the tree is its [[Polish expression]]. Read it from the left. Each V or H joins the two parts just before it into one.

      So `a b V c H d V` says: a beside b; c on top of those; d beside all three.
    ask:
      question: Where does `a b H c d H V` put d?
      choices:
        - { text: On top of a, why: The first H has already joined a with b. }
        - { text: On top of c, right: true }
        - {
            text: To the right of c,
            why: 'The cut straight after `c d` is an H, and the last V joins the two stacks.',
          }
    reveal: { options: { code: a b H c d H V } }
    explain: '`a b H` is one stack and `c d H` another. The last V sets them side by side.'
    claims: blocks.d.y >= blocks.c.y + blocks.c.h and blocks.d.x >= blocks.c.x

  - title: Not every line is a plan
    text: |
      A cut needs two parts before it. So, reading from the left, the blocks must always outnumber the cuts.

      Type in the field beside the plan to try these. Kiln explains any that it cannot read.
    keep: true
    ask:
      question: Which of these is no plan?
      choices:
        - { text: '`a b c d V H V`', why: 'It is one. Four blocks come first, so each cut finds two parts.' }
        - { text: '`a b V H c d V`', right: true }
        - { text: '`d c H b V a H`', why: It is one. The blocks stay ahead all the way. }
    explain: |
      At the H there is only one part, `a b V`. One more rule avoids twins: `a b c V V` and `a b V c V` are the same row. An expression
      with no `V V` and no `H H` is [[normalised]], and each slicing floorplan has exactly one.

  - title: Write your own
    text: |
      Type an expression, and the plan follows. You can also click a cut to flip it, or drag one block of the tree onto another.

      Dead space now: {{deadSpace|%}}
    ask:
      question: Find an expression with under 20% of dead space.
      goal: legal and deadSpace < 0.199
      hint: b and c are both flat. Stack them, and stand a and d beside them.
      solution: { options: { code: b c H a V d V } }
    explain: Whatever you typed, no two blocks overlapped. That is what a code is for.

  - title: Blocks can turn
    setup:
      files: two.csv
      options: { code: a b V }
      hide: [results, plots, run, start, representation]
    text: |
      So far no block could turn. Now a may be 2 × 3 or 3 × 2, and b may be 4 × 2 or 2 × 4. That gives `a b V` four shapes.
      Widths add, and the greater height counts.
    ask:
      question: What is the least area of the four?
      number: 14
      hint: Try both blocks lying flat.
    reveal: { options: { rotate: true }, view: { codeView: curve } }
    explain: |
      7 × 2, with no dead space. The staircase is the [[shape curve]]: the blocks fit in any rectangle on or above it. Its corners are 4 × 4, 6 × 3 and 7 × 2.
      The fourth shape, 5 × 4, is dropped, since 4 × 4 beats it.
    claims: width == 7 and height == 2

  - title: Curves add up
    setup: { files: four.csv, options: { code: a b V c H d V } }
    text: |
      A [[shape curve]] lists a part’s best shapes. For a V cut, add the widths of its two parts at each height; for an H cut, add the heights. Going up the
      tree like this, Stockmeyer’s method finds the best of all $2^n$ ways to turn the blocks.

      Here is the whole plan’s curve. The ringed corner is in use. Click a cut to see its two parts’ curves add up.
    ask:
      question: Suppose the chip may be only 6 wide. What must the floorplanner do?
      choices:
        - {
            text: Try all 16 ways to turn the blocks again,
            why: The curve already holds every shape worth having.,
          }
        - { text: Take another corner of the same curve, right: true }
        - {
            text: Find another expression,
            why: 'Only if no corner is narrow enough. Look at the left end of the curve.',
          }
    reveal: { options: { outline: 6x } }
    explain: The expression is the same. The blocks turned, and the plan is now {{width}} × {{height}}.
    claims: legal and width <= 6

  - title: Three moves
    setup:
      bench: floorplan
      example: six-blocks
      options: { representation: slicing, schedule: classic, moves: 3000 }
      speed: 1
      start: paused
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [plots, results, representation]
    text: |
      Wong and Liu search with three small [[moves]]. **M1** swaps two neighbouring blocks. **M2** takes some cuts that stand together, and turns each V into H and each H into V. **M3** swaps a block with
      the cut next to it.

      Press **Step** a few times, and watch the expression. A move that is undone leaves it as it was.
    look: Step
    controls: This move
    ask:
      question: Which move can break the rule that blocks outnumber cuts?
      choices:
        - { text: M1, why: It leaves a block wherever there was one. }
        - { text: M2, why: It leaves a cut wherever there was one. }
        - { text: M3, right: true }
    explain: M3 can bring a cut too early, so it is checked first. Together the three moves lead from any normalised expression to any other.

  - title: What cuts cannot make
    setup:
      bench: floorplan
      files: pinwheel.csv
      options: { start: given, moves: 0 }
      view: { tools: false, key: false, drag: false }
      hide: [results, plots, run, start]
    text: Four blocks can wind round a fifth and leave no dead space. That is called a pinwheel.
    ask:
      question: Where is its first cut, from one edge of the chip to the other?
      choices:
        - { text: Along the top of a, why: That line runs into b. }
        - { text: Along the right side of d, why: That line runs into a. }
        - { text: There is none, right: true }
    reveal:
      {
        options: { start: null, representation: slicing, schedule: classic, moves: 20000 },
        view: { tree: true },
      }
    explain: |
      No slicing tree makes a pinwheel. The best that a search of them finds for these blocks, now on screen, has {{deadSpace|%}} of dead space.
      The next chapter’s code has no such gap.
    claims: deadSpace > 0.01
