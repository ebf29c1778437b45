import { generateMixed, type MixedShape } from '../../src/engine/macro/generate';
import { writeBookshelf } from '../../src/formats/macro/writers';
import type { SourceFile } from '../../src/formats/source';

const SHAPES: MixedShape[] = [
  {
    name: 'controller',
    cells: 2500,
    macros: [
      ['cache', 8, 70, 8],
      ['buffer', 10, 44, 5],
      ['rom', 3, 110, 6],
      ['dsp', 2, 90, 11],
    ],
    utilisation: 0.72,
    seed: 1,
  },
  {
    name: 'l-shaped',
    cells: 1800,
    macros: [
      ['ram', 12, 56, 6],
      ['fifo', 8, 36, 4],
      ['pll', 1, 80, 8],
    ],
    utilisation: 0.7,
    lShaped: true,
    seed: 2,
  },
];

export function mixedExamples(): SourceFile[] {
  return SHAPES.map(generateMixed).flatMap(writeBookshelf);
}
