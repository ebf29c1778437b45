lesson: A clock can be too slow
summary: Latches let a long wire run faster than flip-flops do, but only within a window of clocks.
terms:
  flip-flop: A store for one bit. It takes the bit at the instant when the clock rises.
  latch: A store for one bit. It lets the bit through for as long as the clock is high, and holds it while the clock is low.
  setup time: How long a bit must be there before a flip-flop or a latch shuts on it.
steps:
  - title: A wire in stages
    setup:
      bench: link
      example: flip-flops
      options: { element: dff, ghz: 2 }
      view: { curves: false }
      hide: [results, run, ghz, stages, wirePs, wireSigmaPs, clockSigmaPs, ber]
    look: ['The link, from sender to receiver']
    text: |
      This wire is too long for one tick of the clock, so [[flip-flops|flip-flop]] cut it into eight stages. At each tick a bit
      takes 120 ps to leave one flip-flop and 110 ps to cross the wire. It must then be at the next one 94 ps before the next tick:
      the [[setup time]].
    ask:
      question: If no delay ever varied, what would be the shortest period that works?
      number: 324
      unit: ps
      hint: All three must fit between two ticks.
    reveal: { options: { ghz: 3.086 } }
    explain: |
      $120 + 110 + 94 = 324$ ps, which the clock now has. But real delays vary, so half the bits come too late at every stage, and
      {{ber|%}} are lost in all.
    claims: ber > 0.99

  - title: Latches wait longer
    setup: { options: { ghz: 3.4 } }
    text: |
      At 3.4 GHz the period is 294 ps, and the flip-flops lose every bit. A [[latch]] does not shut at the tick. It stays open for
      half a period more.
    ask:
      question: With latches, and the same wire and clock, how many bits are lost?
      choices:
        - { text: Still nearly all, why: 'The bit is no faster, but the deadline is half a period later.' }
        - { text: About half, why: The deadline moves by far more than the delays vary. }
        - { text: Under 1%, right: true }
    reveal: { options: { element: latch } }
    explain: Only {{ber|%}}. The green window has moved to the right, and the bit arrives in the middle of it.
    claims: ber < 0.01

  - title: Slow down to be safe?
    text: A cautious designer slows these latches from 3.4 to 2.6 GHz.
    ask:
      question: What becomes of the losses?
      choices:
        - {
            text: They fall to almost none,
            why: That is so for flip-flops. Look at the left end of the green window.,
          }
        - { text: They stay about the same, why: The window moves with the period. The bit does not. }
        - { text: They rise to about half of all bits, right: true }
    reveal: { options: { ghz: 2.6 }, view: { curves: true } }
    explain: |
      {{ber|%}} are lost, by being **too early**. The next latch is still open for the bit before, and the new bit overwrites it.
      So the error rate of latches has a valley, as the left plot shows.
    claims: ber > 0.45 and ber < 0.55

  - title: Mend it with the wire
    setup:
      options: { ghz: 2, wirePs: 110 }
      hide: [results, run, ghz, stages, wireSigmaPs, clockSigmaPs, ber]
    look: [Wire slider]
    text: The rest of the chip needs a clock of 2 GHz, at which nearly every bit is too early.
    ask:
      question: Slide the wire's delay until at most 1% of the bits are lost.
      goal: ber <= 0.01 and ghz == 2 and options.element.latch
      hint: Move the arrival into the green window.
      solution: { options: { wirePs: 300 } }
    explain: A slower wire mends it. With latches a stage has a least delay as well as a greatest.
