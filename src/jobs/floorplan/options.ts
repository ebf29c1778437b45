import * as z from 'zod/mini';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption, switchOption, textOption } from '../options';
import { outlineOption, rangeOption } from '../size-option';

const RULES = 'Rules';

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
  outline: outlineOption({
    label: 'Outline',
    help: 'The outline by size, as 800x600; 800x or x600 limits one side. “none” ignores the one in the file.',
    group: RULES,
    excludes: ['whitespace', 'aspect'],
  }),
  aspectRange: rangeOption({
    label: 'Aspect range',
    help: 'Least and greatest height over width of the plan, as 0.5:2. “none” ignores the range in the file.',
    unit: 'h/w',
    group: RULES,
  }),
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

const CODES = {
  auto: 'Automatic',
  'b-star-tree': 'B*-tree',
  'sequence-pair': 'Sequence pair',
  'corner-block-list': 'Corner block list',
};
const REPRESENTATION = {
  label: 'Representation',
  help: 'What a move changes. Automatic lets the tuned schedule choose; the others use the B*-tree.',
  group: 'Schedule tuning',
  resets: ['code'],
};

/** Those of any bench that searches as the floorplanner does. */
export const searchOptions = z.object({
  ...planOptions,
  alpha: numberOption(undefined, [z.gte(0), z.lte(1)], {
    label: 'Course cost α',
    help: 'Minimise α · area + (1 − α) · wirelength, both in the file’s own units.',
    group: RULES,
    placeholder: 'none',
  }),
  ...annealingOptions,
  start: choiceOption(
    { scratch: 'Scratch', given: 'The given plan' },
    {
      label: 'Start from',
      help: 'Go on from the placement in the files. With a budget of 0 moves it is only checked.',
      excludes: ['code'],
      group: RULES,
    },
  ),
  representation: choiceOption(CODES, REPRESENTATION),
});

export const floorplanOptions = z.extend(searchOptions, {
  // Other benches move and resize blocks after packing, which would break a slicing tree's cuts.
  representation: choiceOption({ ...CODES, slicing: 'Slicing tree' }, REPRESENTATION),
  code: textOption(undefined, [], {
    label: 'Code',
    help: 'Start from this code of the representation, as "a b c, b a c". With a budget of 0 moves it is only packed.',
    group: 'Schedule tuning',
    excludes: ['start'],
    // The page has a pane for it.
    applies: () => false,
  }),
});

export type PlanOptions = z.infer<z.ZodMiniObject<typeof planOptions>>;
export type FloorplanOptions = z.infer<typeof floorplanOptions>;
export type SearchOptions = Omit<FloorplanOptions, 'code'>;
