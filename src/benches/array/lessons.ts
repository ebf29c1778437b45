import type { Lesson } from '../../app/bench';

export const LESSONS: Lesson[] = [
  {
    id: 'neighbours',
    name: 'Keeping neighbours together',
    example: 'forty-three-stages',
    note: 'Both minimise the same cost with the same number of moves. Classic swaps tangle the pipeline while it is hot, and cannot untangle it: each red arrow passes over another stage. FoPA folds a line that never crosses itself. Compare the wire paths, then the dead space.',
    mode: 'race',
    options: { moves: 200_000 },
    rivals: [{ method: 'fopa' }, { method: 'classic' }],
    speed: 3e4,
  },
  {
    id: 'oblique',
    name: 'Reading the oblique graph',
    example: 'dct',
    note: 'Each wire spans a tilted rectangle in the graph. A stage inside it lies between the wire’s ends in the plan too, and the rectangle turns red. Pause and step to see swaps make and mend these. Then choose FoPA, whose moves stop short of every rectangle.',
    options: { method: 'classic-lsp', moves: 600 },
    speed: 1,
  },
  {
    id: 'design-space',
    name: 'Area against wire path',
    example: 'twenty-stages',
    note: 'Each dot is one run; lower and further left is better. Do the short wires of FoPA cost area? Open a longer array and look again: the clouds part as the stages grow in number.',
    options: { moves: 30_000 },
    view: { main: 'scatter' },
  },
];
