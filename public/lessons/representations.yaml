lesson: Three ways to write a plan down
summary: One plan as a B*-tree, a sequence pair and a corner block list, and then a race.
files:
  three.csv: |
    name,width,height
    a,4,2
    b,2,5
    c,4,3
steps:
  - title: As a tree
    setup:
      bench: floorplan
      files: three.csv
      options: { representation: b-star-tree, code: 'a(b, c)', moves: 0 }
      view: { tools: false, key: false, tree: true, drag: false }
      hide: [results, plots, run, start, representation]
    text: A [[representation]] is a code that always gives a plan without overlap. In a [[B*-tree]], `a(b, c)` puts b beside a, and c above a.
    ask:
      question: Which block is the right child of a?
      pick: c
    explain: The tree fixes each $x$. Each block then drops as far as it can.

  - title: As two lists
    setup: { options: { representation: sequence-pair, code: 'c a b, a c b' } }
    text: This is the same plan as a [[sequence pair]]. A block that is before another in both lists is left of it.
    ask:
      question: c is before a in the first list, and after it in the second. What does that say?
      choices:
        - { text: c is above a, right: true }
        - { text: c is left of a, why: Then it would be first in both. }
    explain: The pair states a relation for every two blocks, where the tree had one for each block.
    claims: width == 6 and height == 5

  - title: As an order of entry
    setup: { options: { representation: corner-block-list, code: S = a c b; L = 0 1; T = 0 10 } }
    text: In a [[corner block list]] the blocks enter at the top right, in the order S. L says from the top (0) or from the right (1). T has a 1 for each further block that it covers.
    ask:
      question: Which block came in from the right, and covered two?
      pick: b
    explain: Three codes, one plan. They differ in what one small change does, and so in how a search moves.
    claims: width == 6 and height == 5

  - title: A race
    setup:
      bench: floorplan
      example: six-blocks
      options: { schedule: classic, moves: 20000 }
      rivals:
        [
          { representation: b-star-tree },
          { representation: sequence-pair },
          { representation: corner-block-list },
        ]
      speed: 3000
      start: paused
      view: { tools: false, key: false, tree: true }
      hide: [results, plots]
    text: The same blocks and schedule on all three. Press **Step** to see what a move does to each code.
    look: Step
    ask:
      question: With only six blocks, which will find the smallest plan?
      choices:
        - { text: The B*-tree, why: The others can write that plan too. }
        - { text: The sequence pair, why: The others can write that plan too. }
        - { text: They will tie, right: true }
    reveal: { start: run }
    explain: Each ends with {{least.deadSpace|%}} of dead space at best. The choice of code shows on large designs, where few of the plans can be tried.
    claims: most.area == least.area
