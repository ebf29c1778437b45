lesson: The price of a free centre
summary: Packing the macros against the walls leaves room for the cells, and costs wire.
steps:
  - title: Where the wires want them
    setup:
      bench: macro
      example: controller
      options: { areaWeight: 4, moves: 30000 }
      hide: [plots, inspector, results]
      speed: 30000
      start: paused
    look: [Stages]
    text: |
      This chip has 23 [[macros|macro]] and 2,500 small [[cells|standard cell]], all heaped in the middle for now. Kiln first spreads
      them, keeping the wires short. Then it packs the macros against the walls, starting from the corners.
    ask:
      question: What does the packing do to the [[wirelength]]?
      choices:
        - { text: It falls, why: The first stage had already put each macro where its wires are short. }
        - { text: It stays within a few percent, why: Most macros have to move a long way. }
        - { text: It rises by more than a third, right: true }
    reveal: { start: run }
    explain: It goes from {{stages.0.hpwl}} to {{stages.1.hpwl}}. The later stages win only a little of that back.
    claims: stages.1.hpwl > 4 / 3 * stages.0.hpwl and hpwl > 4 / 3 * stages.0.hpwl

  - title: Why pay for it?
    setup: { view: { arrows: true } }
    text: Each arrow runs from where a macro's wires wanted it to where it was packed.
    ask:
      question: What does the chip get for the longer wires?
      choices:
        - { text: A smaller die, why: The die is fixed. It is the same size as before. }
        - { text: One open region for the cells and their wires, right: true }
        - { text: Fewer macros, why: All 23 are still there. }
    explain: |
      Macros block wires. Scattered, they would leave narrow channels that are hard to route, and [[HPWL]] does not see that.

  - title: Set the price
    setup: { view: { arrows: null } }
    text: |
      The weight $\alpha$ says how much the search cares for a tight packing against the walls. This plan was made with $\alpha = 4$.
    ask:
      question: What does α = 0 do to the wires?
      choices:
        - { text: They get longer, why: It is the tight packing that pulls the macros away from their cells. }
        - { text: They get shorter, right: true }
    reveal: { rivals: [{ areaWeight: 4 }, { areaWeight: 0 }] }
    explain: |
      The wirelength falls from {{lane1.hpwl}} to {{lane2.hpwl}}. With $\alpha = 0$ the macros reach into the middle, nearer to where their wires want them.
    claims: [lane2.hpwl < lane1.hpwl, lane2.displacement < lane1.displacement]
