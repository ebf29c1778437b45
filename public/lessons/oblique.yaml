lesson: Reading the oblique graph
summary: Each wire spans a tilted rectangle in the graph.
steps:
  - title: Reading the oblique graph
    setup:
      bench: array
      example: dct
      options:
        method: classic-lsp
        moves: 600
      speed: 1
    text: Each wire spans a tilted rectangle in the graph. A stage inside it lies
      between the wire’s ends in the plan too, and the rectangle turns red.
      Pause and step to see swaps make and mend these. Then choose FoPA, whose
      moves stop short of every rectangle.
    controls:
      - Options
