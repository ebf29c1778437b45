lesson: Area buys time, up to a point
summary: A larger chip finishes sooner only when one more large task fits, and never before its longest chain.
terms:
  critical path: The longest chain of tasks, each of which waits for the one before. No schedule is shorter.
steps:
  - title: Four times the area
    setup:
      bench: temporal
      example: fir
      options: { device: 16x16, moves: 3000 }
      hide: [plots, inspector]
    look: [Time]
    text: |
      Each box is a task: a part of the chip, for a stretch of time, which runs upwards. This filter has sixteen multiplications, the
      orange boxes, each 16 × 16 for 2 cycles. On a chip of 16 × 16 they go one by one, and the filter takes 38 cycles.
    ask:
      question: A chip of 31 × 31 has nearly four times the area. How long does the filter take on that?
      choices:
        - { text: About 10 cycles, why: It would if tasks could be poured like water. They are rigid. }
        - { text: About 20 cycles, why: Two multipliers side by side need a width of 32. }
        - { text: Still 38 cycles, right: true }
    reveal: { options: { device: 31x31 } }
    explain: A second multiplier does not fit, so the new area saves no time. **Size** is the part of the chip that is used.
    claims: time == 38

  - title: One column and one row more
    text: |
      The filter spends 1 cycle on loading, then multiplies, and needs 5 cycles after the last product to add up and store.
    ask:
      question: How many cycles does it take on a chip of 32 × 32?
      number: 14
      hint: How many multipliers fit at once? Each turn takes 2 cycles.
    reveal: { options: { device: 32x32 } }
    explain: Four fit at once, so sixteen need four turns, and $1 + 4 \times 2 + 5 = 14$. Kiln calls this the crowding bound.
    claims: [time == 14, bounds.crowding == 14]

  - title: The next step down
    controls: [device]
    text: The time falls only when the multiplications need fewer turns.
    ask:
      question: Find the smallest square chip on which the filter takes 10 cycles.
      goal: time == 10 and device.width == 48 and device.height == 48
      hint: Ten cycles leave room for two turns.
      solution: { options: { device: 48x48 } }
    explain: Nine multipliers fit on 48 × 48, so two turns do for all sixteen.

  - title: Where area stops helping
    setup: { options: { device: 64x64 }, hide: [plots, results] }
    text: On 64 × 64 all sixteen multiplications run at once, and the filter takes 8 cycles.
    ask:
      question: How many cycles does it take on 128 × 128?
      number: 8
      hint: Follow the bars that are outlined in red.
    reveal: { options: { device: 128x128 }, view: { main: sweep }, hide: [plots, inspector] }
    explain: |
      Each addition must wait for those before it, so no chip beats the [[critical path]]. The plot has a dot for each of many
      chips. They lie on the steps of the crowding bound, well above what the tasks' volume alone would allow.
    claims: [time == 8, bounds.criticalPath == 8]
