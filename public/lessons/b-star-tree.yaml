lesson: The B*-tree
summary: Build a plan block by block, by dropping each one onto a skyline.
chapter: 4
files:
  five.csv: |
    name,width,height
    a,4,2
    b,3,4
    c,2,5
    d,5,2
    e,3,1
  floating.csv: |
    name,width,height,x,y
    a,4,2,0,0
    b,3,4,4,0
    c,2,5,7,0
    d,5,2,0,4
    e,3,1,6,7
steps:
  - title: The root and its left child
    setup:
      bench: floorplan
      files: five.csv
      options: { representation: b-star-tree, code: 'a(b(c, -), d(e, -))', moves: 0 }
      view: { tools: false, key: false, tree: true, built: 1, drag: false }
      hide: [results, plots, run, start, representation, code]
    text: |
      A [[B*-tree]] has one node for each block. The root, a, goes in the bottom left corner, at $x = 0$.

      A node can have two children. Its **left child** stands beside it, against its right side. Its **right child** goes above it. The next block waits over the corner.
    ask:
      question: a is 4 wide, and b is its left child. At what $x$ does b start?
      number: 4
      hint: a reaches from 0 to its own width.
    reveal: { view: { built: 2 } }
    explain: $$x_\text{left child} = x_\text{parent} + w_\text{parent}$$
    claims: blocks.b.x == 4

  - title: Left children first
    text: Packing follows left children as far as they go. Only then does it come back for a right child. This is called depth-first order.
    ask:
      question: c is next, and has no children. Which block comes after it?
      choices:
        - { text: d, right: true }
        - { text: e, why: 'It is a left child, but it cannot be placed before its parent.' }
    reveal: { view: { built: 3 } }
    explain: A chain of left children makes a row. The line along its top is the [[contour]], the skyline of the blocks so far.

  - title: Dropping onto the contour
    text: |
      d is the right child of a, so it has the same $x$ as a. The tree gives no $y$. The block drops from above until it lands on the contour.

      a is 4 × 2, b is 3 × 4, and d is 5 wide.
    ask:
      question: At what height does d land?
      number: 4
      hint: d reaches from 0 to 5. What is the highest thing under that stretch?
    reveal: { view: { built: 4 } }
    explain: It is a little wider than a, so it catches on b. The hole under it is now shut off by the contour, and stays dead space.
    claims: blocks.d.y == 4 and blocks.d.x == 0

  - title: The last block
    text: e is the left child of d. It is 3 wide. c is 5 high, and starts at $x = 7$.
    ask:
      question: At what height does e land?
      number: 5
      hint: It starts where d ends, at 5, and so reaches to 8.
    reveal: { view: { built: 5 } }
    explain: |
      It rests on c. Each block looks only at the stretch of contour under it, and then replaces that stretch. So packing $n$ blocks takes time in
      proportion to $n$, and a search can try very many trees a second.
    claims: blocks.e.y == 5 and blocks.e.x == 5

  - title: Change the tree
    setup: { view: { built: null }, hide: [results, plots, run, start, representation] }
    text: |
      The annealer has three [[moves]], and so do you. Drag a node onto another to **swap** them, or onto a free place to **move** it. Select a node and press the
      round arrow to **turn** its block.

      Dead space now: {{deadSpace|%}}
    ask:
      question: Get the dead space under 15%.
      goal: legal and deadSpace < 0.15
      hint: Fill the hole under d. With b and c at the left, the three flat blocks can be stacked beside them.
      solution: { options: { code: 'c(b(d(-, a(-, e)), -), -)' } }
    explain: A small change to the tree can shift many blocks, since all that come later are dropped again.

  - title: Only packed plans
    setup:
      bench: floorplan
      files: floating.csv
      options: { start: given, moves: 0 }
      view: { tools: false, key: false, drag: false }
      hide: [results, plots, run, start]
    text: A B*-tree lets every block fall as far as it can. This plan is legal, but no tree gives it.
    ask:
      question: Which block is to blame?
      pick: e
      hint: Which one rests on nothing?
    explain: |
      For area this costs nothing, since pushing blocks left and down never makes a plan larger. For wires it can: the best place for a block may be
      in mid-air.

  - title: Thirty blocks
    setup:
      bench: floorplan
      example: thirty-blocks
      options:
        { representation: b-star-tree, schedule: classic, objective: area, moves: 100000, pads: scaled }
      speed: 12000
      start: paused
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [results, plots, representation, code]
    text: This is a random tree of thirty blocks. The annealer will make 100,000 moves on it, and pack the whole plan after each.
    ask:
      question: How many of those plans will have an overlap?
      choices:
        - {
            text: 'Most, at first',
            why: 'The early plans are poor, but each block still lands on top of what is there.',
          }
        - { text: A few, why: A block stops at the contour. It cannot sink into another. }
        - { text: None, right: true }
    reveal: { start: run }
    explain: |
      Every tree is a legal plan, so the search need only look for a good one. It ends at {{deadSpace|%}} of dead space. How it
      chooses among its moves is the next chapter.
    claims: legal
