import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkPlan } from '../../../engine/floorplan/checker';
import { Report } from '../../../formats/diagnostic';
import { loadDesign } from '../../../formats/floorplan/load-design';
import { examplePath } from '../../../testing/kiln-command';
import { momentsOf } from './moments';

const text = readFileSync(examplePath('floorplan/soc.csv'), 'utf8');
const { design } = await loadDesign([{ name: 'soc.csv', text }], new Report());

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'with seed %i, every moment is legal within its frame, and the waste falls',
  (seed) => {
    const moments = [...momentsOf(design, seed)];
    for (const { blocks, width, height, deadSpace } of moments) {
      const rules = { outline: { width, height }, pads: 'fixed', pins: 'centre', rotation: true } as const;
      expect(checkPlan(design, rules, blocks).legal).toBe(true);
      const covered = blocks.reduce((sum, { w, h }) => sum + w * h, 0);
      expect(deadSpace).toBeCloseTo(1 - covered / (width * height));
    }
    expect(moments.at(-1)!.deadSpace).toBeLessThan(moments[0].deadSpace / 2);
  },
);
