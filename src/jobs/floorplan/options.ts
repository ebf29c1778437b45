import * as z from 'zod/mini';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption, switchOption, textOption } from '../options';

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const SIZE = new RegExp(String.raw`^\s*(${NUMBER})\s*[x×*]\s*(${NUMBER})\s*$`, 'i');
const RULES = 'Rules';

/** `WxH`, with both sides positive. */
export function parseSize(text: string): { width: number; height: number } | undefined {
  const [, width, height] = (SIZE.exec(text) ?? []).map(Number);
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

/** What is to be minimised, and within which rules. Shared by every bench that places blocks in a plane. */
export const planOptions = {
  objective: choiceOption(
    { auto: 'Automatic', area: 'Area', wirelength: 'Wirelength', mix: 'A mix of both' },
    {
      label: 'Minimise',
      help: 'Automatic is wirelength when there are nets and an outline, and otherwise area.',
    },
  ),
  areaWeight: numberOption(0.5, [z.gte(0), z.lte(1)], {
    label: 'Weight of area',
    help: 'The share of the cost that is area. The rest is wirelength.',
    unit: '%',
    slider: [0, 1, 0.05],
    applies: ({ objective }) => objective === 'mix',
  }),
  whitespace: numberOption(undefined, [z.gte(0), z.lte(1000)], {
    label: 'Whitespace',
    help: 'Sets an outline this much larger than the blocks’ total area.',
    unit: '%',
    placeholder: 'none',
    excludes: ['outline'],
  }),
  aspect: numberOption(undefined, [z.gte(0.001), z.lte(1000)], {
    label: 'Aspect',
    help: 'Height over width of that outline.',
    unit: 'h/w',
    placeholder: '1',
    excludes: ['outline'],
  }),
  outline: textOption(
    undefined,
    [
      z.refine<string>(
        (text) => text === 'none' || parseSize(text),
        'a width and a height such as 800x600, or none',
      ),
    ],
    {
      label: 'Outline',
      help: 'The outline by size, as 800x600. “none” ignores the one in the file.',
      unit: 'w×h',
      placeholder: 'from file',
      group: RULES,
      excludes: ['whitespace', 'aspect'],
    },
  ),
  pads: choiceOption(
    { fixed: 'As in the file', scaled: 'Scaled to outline' },
    {
      label: 'Pads',
      help: 'Leave the pads where the file has them, or stretch their frame to the outline.',
      group: RULES,
    },
  ),
  pins: choiceOption(
    { offset: 'At their offsets', centre: 'At block centres' },
    {
      label: 'Pins',
      help: 'Measure wires from each pin’s own place, or from the centre of its block.',
      group: RULES,
    },
  ),
  rotate: switchOption(true, {
    label: 'Allow rotation',
    help: 'Blocks may turn by a quarter, unless the file forbids it.',
    group: RULES,
  }),
};

export const floorplanOptions = z.object({
  ...planOptions,
  ...annealingOptions,
  start: choiceOption(
    { scratch: 'Scratch', given: 'The given plan' },
    {
      label: 'Start from',
      help: 'Go on from the placement in the files. With a budget of 0 moves it is only checked.',
      group: RULES,
    },
  ),
  representation: choiceOption(
    { auto: 'Automatic', 'b-star-tree': 'B*-tree' },
    {
      label: 'Representation',
      help: 'What a move changes. Automatic lets the tuned schedule choose; the others use the B*-tree.',
      group: 'Schedule tuning',
    },
  ),
});

export type PlanOptions = z.infer<z.ZodMiniObject<typeof planOptions>>;
export type FloorplanOptions = z.infer<typeof floorplanOptions>;
