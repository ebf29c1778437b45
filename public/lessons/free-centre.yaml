lesson: The price of a free centre
summary: The arrows show how far each macro was pulled from where its wires wanted it.
steps:
  - title: The price of a free centre
    setup:
      bench: macro
      example: controller
      options:
        areaWeight: 4
      view:
        arrows: true
    text: 'The arrows show how far each macro was pulled from where its wires wanted
      it. Compare the HPWL after each stage. Then set Area α to 0 under Cost and
      spacing, and run again: the macros drift inwards, and the wires get
      shorter.'
    controls:
      - Options
