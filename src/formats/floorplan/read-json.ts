/** The `blocks` of Kiln's own JSON results. */
import { z } from 'zod';
import { ORIENTATIONS } from '../../engine/floorplan/design';
import { readJson } from '../json';
import { planContents, type Reader } from './contents';

const EXAMPLE = '{"blocks": [{"name": "alu", "x": 0, "y": 0, "w": 4, "h": 3}]}';

const PLAN = z.object({
  blocks: z.array(
    z.object({
      name: z.string().min(1),
      x: z.number(),
      y: z.number(),
      w: z.number().positive(),
      h: z.number().positive(),
      orientation: z.enum(ORIENTATIONS).optional(),
      fixed: z.boolean().default(false),
    }),
  ),
});

export const readPlanJson: Reader = (file, report) => {
  const { value, placeOf } = readJson(file, PLAN, EXAMPLE, report);
  return planContents(
    value.blocks.map(({ name, w, h, ...position }, index) => ({
      ...position,
      name: { text: name, place: placeOf('blocks', index, 'name') },
      size: { width: w, height: h },
    })),
  );
};
