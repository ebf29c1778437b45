lesson: The price of a free centre
summary: Macros that keep the middle of a die free pay for it in wire.
steps:
  - title: The price of a free centre
    setup:
      bench: macro
      example: controller
      options: { areaWeight: 4 }
      view: { arrows: true }
    text: The arrows show how far each macro was pulled from where its wires wanted it.
