lesson: Sizing an inverter
summary: The widths of two transistors set where a gate switches, and how fast.
terms:
  inverter: The simplest gate. Its output is high while its input is low, and low while it is high.
  PMOS: The transistor that pulls a gate's output up to the supply. It conducts while its input is low.
  NMOS: The transistor that pulls a gate's output down to 0 V. It conducts while its input is high.
  switching point: The input voltage at which an inverter's output equals its input.
steps:
  - title: A tug of war
    setup: { bench: simulate, example: inverter, options: { param: wp=0.5u }, hide: [results, run] }
    text: |
      In an [[inverter]], a [[PMOS]] transistor pulls the output up and an [[NMOS]] pulls it down. As the input rises, from left to right, the NMOS takes over and `v(out)` drops.

      The two upper curves cross at the [[switching point]], now {{measures.vm}} V.
    ask:
      question: A wider transistor pulls harder. If the PMOS is made twice as wide, the switching point moves…
      choices:
        - {
            text: to a lower input,
            why: The NMOS now has a stronger opponent. Does it need more input to win or less?,
          }
        - { text: to a higher input, right: true }
        - { text: nowhere, why: It lies where the two pull equally hard. }
    reveal: { options: { param: wp=1u } }
    explain: The NMOS needs more input to win. The dashed curves are from before.
    claims: measures.vm > 0.75 and measures.vm < 0.8

  - title: Centre it
    text: With both transistors 1 µm wide, the switching point is below half of the 1.8 V supply. At half, the gate would bear as much noise on a 0 as on a 1. It is now {{measures.vm}} V.
    look: wp
    ask:
      question: Slide the PMOS width, `wp`, until the switching point is between 0.89 and 0.91 V.
      hint: The sliders are just below the picture.
      goal: abs(measures.vm - 0.9) < 0.01
      solution: { options: { param: wp=3.3u } }
    explain: The PMOS must be about three times as wide. Its current is carried by holes, which in these models move a third as readily as the electrons in the NMOS.

  - title: Double both
    setup: { options: { param: wp=3.3u } }
    text: The lower curve is the supply's current, which is negative as it flows out. It is greatest at the switching point, where both transistors conduct.
    ask:
      question: Both widths are doubled. What changes?
      choices:
        - { text: The switching point, why: Both pull twice as hard. Does either gain on the other? }
        - { text: The current, right: true }
        - { text: Both, why: The switching point depends only on the ratio of the widths. }
    reveal: { options: { param: 'wn=2u,wp=6.6u' } }
    explain: The switching point stays at {{measures.vm}} V, and the current doubles. More current charges a load sooner.
    claims: abs(measures.vm - 0.9018) < 0.002

  - title: Is wider always faster?
    setup: { bench: simulate, example: sizing, options: { step: 1 }, hide: [results, run] }
    text: Here a narrow inverter drives a load, and its output, `v(out)`, is slow to follow. Its own input comes from a weak gate, which has to charge both of its transistors.
    ask:
      question: The width grows from 0.3 µm to 8 µm, in eight steps. What does the delay do?
      choices:
        - { text: It falls all the way, why: Wider transistors are a greater load on the gate before. }
        - { text: 'It falls, and then rises', right: true }
        - { text: It rises all the way, why: At first the output is what is slow. }
    reveal: { options: { step: null }, view: { step: '5' }, hide: [run] }
    explain: It is least at 2 µm, in bold. Beyond that, `v(in)` loses more time than `v(out)` gains.
    claims:
      - steps.4.measures.delay < min(steps.3.measures.delay, steps.5.measures.delay)
      - steps.4.measures.delay < min(steps.0.measures.delay, steps.7.measures.delay)
