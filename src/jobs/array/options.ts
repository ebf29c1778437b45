import * as z from 'zod/mini';
import type { MethodName } from '../../engine/array/stages';
import { annealingOptions } from '../anneal/options';
import { planOptions } from '../floorplan/options';
import { choiceOption, numberOption } from '../options';

export const METHOD_LABELS: Record<MethodName, string> = {
  fopa: 'FoPA',
  classic: 'Classic swaps',
  'classic-lsp': 'Swaps from a line',
  'fopa-bb': 'FoPA, bounding box',
  'fopa-centre': 'FoPA, centres',
};

export const arrayOptions = z.object({
  method: choiceOption(METHOD_LABELS, {
    label: 'Method',
    help: 'FoPA never lets a stage come between two that follow each other. Classic swaps any two.',
  }),
  aspect: numberOption(undefined, [z.gte(0.001), z.lte(1000)], {
    label: 'Target aspect',
    help: 'The height over width that the plan should have.',
    unit: 'h/w',
    placeholder: '1',
  }),
  ...annealingOptions,
  rotate: planOptions.rotate,
});

export type ArrayOptions = z.infer<typeof arrayOptions>;
