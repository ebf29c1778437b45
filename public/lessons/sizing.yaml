lesson: Sizing an inverter
summary: The switching point is where the two transistors pull equally hard.
steps:
  - title: Sizing an inverter
    setup:
      bench: simulate
      example: inverter
      options:
        record: all
        param: wp=0.5u
    text: The switching point is where the two transistors pull equally hard. Slide
      wp until the measure vm is half the supply, 0.9 V. Why must the PMOS be
      the wider one?
    controls:
      - Options
