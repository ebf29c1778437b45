lesson: Skew from a sagging supply
summary: A perfectly balanced clock tree delivers its edges at different times when the supply sags in one corner.
terms:
  clock tree: Branching wires and buffers that carry one clock to many places on a chip.
  sink: An end of the [[clock tree]].
  skew: The time between the clock's arrival at the first [[sink]] and at the last.
  power grid: The mesh of wires that carries the supply across a chip.
files:
  grid.cir: |
    Clock tree on a power grid
    .generate grid sinks=16 segments=2 side=14 layers=2
    * zgrid scales the grid's resistance and inductance
    .param zgrid=1
    .param vdd=1.8
    .tran 5p 1n
    .measure tran skew trig v(sink15) val=0.9 rise=1 targ v(sink0) val=0.9 rise=1
    .end
steps:
  - title: A busy corner
    setup:
      bench: simulate
      files: grid.cir
      options: { param: zgrid=2 }
      view: { study: none, tran.panes: '[["v(clk)","v(sink0)"],["v(m1_1_1)","v(m1_12_12)"]]' }
      hide: [results, run]
    text: |
      A [[clock tree]] carries `v(clk)` to 16 [[sinks|sink]]. Its buffers are fed with 1.8 V by a [[power grid]], whose wires have resistance. The lower waves are the supply at two opposite corners.

      A block of logic in one corner draws a burst of current while the clock passes.
    ask:
      question: Which corner is the block in?
      choices:
        - { text: '`m1_1_1`, the lower left', right: true }
        - {
            text: '`m1_12_12`, the upper right',
            why: Current through resistance costs voltage. Which wave sags more?,
          }
    reveal: { view: { study: supply } }
    explain: The map shows the chip from above at the worst moment. The darker the place, the more voltage it has lost.

  - title: Who is late?
    text: The tree is symmetric, so every sink has the same wires and buffers before it. Sink 0 lies in the dark corner, and sink 15 in the opposite one.
    ask:
      question: Where does the clock arrive last?
      choices:
        - { text: At sink 0, right: true }
        - { text: At sink 15, why: A buffer with less voltage drives less current. }
        - { text: Everywhere at once, why: 'It would, if every buffer had the same supply.' }
    reveal: { view: { study: clock } }
    explain: Starved buffers are slow. The [[skew]] is {{measures.skew * 1e12}} ps, where an ideal supply gives almost none.
    claims: measures.skew > 1e-11

  - title: Mend the grid
    text: The clock tree is not at fault, so leave it alone. The slider `zgrid` scales the grid's resistance and inductance. Wider wires make it smaller.
    look: [zgrid, Skew]
    ask:
      question: Bring the skew under 5 ps with `zgrid`.
      hint: The sliders are just below the picture.
      goal: measures.skew < 5e-12 and measures.skew > 0
      solution: { options: { param: zgrid=0.7 } }
    explain: The skew is now {{measures.skew * 1e12}} ps. It shrinks roughly in step with the grid's resistance, and the price is metal that signals could have used.
