/** The `blocks` of Kiln's own JSON results. */
import * as z from 'zod/mini';
import { ORIENTATIONS } from '../../engine/geometry';
import { readJson } from '../json';
import { planContents, type Reader } from './contents';

const EXAMPLE = '{"blocks": [{"name": "alu", "x": 0, "y": 0, "w": 4, "h": 3}]}';

const FIGURES = ['hpwl', 'weightedHpwl', 'area', 'width', 'height', 'deadSpace', 'cost'] as const;

const PLAN = z.looseObject({
  blocks: z.array(
    z.object({
      name: z.string().check(z.minLength(1)),
      x: z.number(),
      y: z.number(),
      w: z.number().check(z.positive()),
      h: z.number().check(z.positive()),
      orientation: z.optional(z.enum(ORIENTATIONS)),
      fixed: z._default(z.boolean(), false),
    }),
  ),
});

export const readPlanJson: Reader = (file, report) => {
  const { value, placeOf } = readJson(file, PLAN, EXAMPLE, report);
  const contents = planContents(
    value.blocks.map(({ name, w, h, ...position }, index) => ({
      ...position,
      name: { text: name, place: placeOf('blocks', index, 'name') },
      size: { width: w, height: h },
    })),
  );
  const claims = FIGURES.flatMap((figure) => {
    const claimed = value[figure];
    return typeof claimed === 'number' ? [{ figure, value: claimed, text: String(claimed) }] : [];
  });
  return { ...contents, claims };
};
