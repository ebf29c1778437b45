lesson: Damping that is not there
summary: A simulator's rule for stepping through time can make ringing die away that should go on.
terms:
  integration rule: How a simulator gets from one moment to the next. It cannot follow every instant, so it takes steps.
files:
  tank.cir: |
    A coil and a capacitor, after a step of 1 V
    .param r=2
    vin in 0 pulse(0 1 50n 1n 1n)
    r1 in mid {r}
    l1 mid out 1u
    c1 out 0 1n
    .tran 2n 2u
    .print tran v(out)
    .measure tran first pp v(out) from=0.15u to=0.35u
    .measure tran last pp v(out) from=1.8u to=2u
    .end
steps:
  - title: Ringing
    setup: { bench: simulate, files: tank.cir, options: { integration: trapezoidal }, hide: [results, run] }
    text: A step of 1 V sets a coil and a capacitor ringing, as a tap does a bell. Energy swings between the two. A resistor of 2 Ω turns some into heat on each swing, so the ringing dies away.
    ask:
      question: The resistor is cut to almost nothing. What should the ringing do?
      choices:
        - { text: Die away sooner, why: Only the resistor takes energy out. }
        - { text: Go on at the same height, right: true }
        - { text: Grow, why: Nothing puts more energy in. }
    reveal: { options: { param: r=0.001 } }
    explain: The last swing is {{measures.last / measures.first|%}} of the first. The dashed wave is the run before.
    claims: abs(measures.last / measures.first - 1) < 0.01

  - title: The same circuit, another rule
    text: A simulator moves through time in small steps, by an [[integration rule]]. This run used the **trapezoidal** rule, which averages the slopes at both ends of a step. **Backward Euler** is simpler, and uses only the slope at the end.
    ask:
      question: The circuit stays the same, with almost no resistance. What will backward Euler show?
      choices:
        - {
            text: The same wave,
            why: 'It should, but each step makes a small error, and always in the same direction.',
          }
        - { text: Ringing that dies away, right: true }
        - { text: Ringing that grows, why: 'Forward Euler does that, with the slope at the start of a step.' }
    reveal: { options: { integration: euler, reltol: 0.01 } }
    explain: |
      The last swing is only {{measures.last / measures.first|%}} of the first, as if the resistor were back. (The tolerance is now a loose 0.01, so the steps are long.) Each step of length $h$ shrinks a swing of angular frequency $\omega$ by the factor $1/\sqrt{1+(\omega h)^2}$.
    claims: measures.last / measures.first < 0.3

  - title: Tell the circuit from the simulator
    text: Nothing in the wave says that this damping is false. But real damping does not depend on how the simulator steps. A smaller **tolerance** makes the steps shorter. The last swing is now {{measures.last / measures.first|%}} of the first.
    controls: reltol
    ask:
      question: Lower the tolerance until the last swing is over 80% of the first.
      hint: Divide it by ten, several times over.
      goal: measures.last / measures.first > 0.8
      solution: { options: { reltol: 0.00001 } }
    explain: It took {{stats.timeSteps}} steps, where the trapezoidal rule did better with about a thousand. When a result surprises you, change the rule or the tolerance, and see whether it stays.
