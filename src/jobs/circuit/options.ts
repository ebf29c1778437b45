import * as z from 'zod/mini';
import { parseSpiceNumber } from '../../formats/spice/syntax/number';
import { choiceOption, numberOption, switchOption, textOption } from '../options';

const DECK = 'Steps and missing models';
const ACCURACY = 'Accuracy';

/** `r=1k, c=2n`. A value that is no number is NaN. */
export function parseOverrides(text = ''): Record<string, number> {
  const pairs = text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((pair) => pair.split('='));
  return Object.fromEntries(
    pairs.map(([name, value = '']) => [name.toLowerCase(), parseSpiceNumber(value) ?? NaN]),
  );
}

export function writeOverrides(values: Record<string, number | undefined>): string | undefined {
  const pairs = Object.entries(values).filter(([, value]) => value !== undefined);
  return pairs.map((pair) => pair.join('=')).join(',') || undefined;
}

export const circuitOptions = z.object({
  param: textOption(
    undefined,
    [
      z.refine<string>(
        (text) => Object.values(parseOverrides(text)).every(Number.isFinite),
        'names and values such as r=1k,c=2n',
      ),
    ],
    {
      label: 'Parameters',
      help: 'Other values for the deck’s .param lines, as r=1k,c=2n.',
      list: true,
      placeholder: 'as in the deck',
    },
  ),
  temp: numberOption(undefined, [z.gt(-273.15), z.lte(2000)], {
    label: 'Temperature',
    help: 'The temperature of the circuit.',
    unit: '°C',
    placeholder: 'as in the deck',
  }),
  record: choiceOption(
    { deck: 'What it prints', all: 'Everything' },
    {
      label: 'Record',
      help: 'Only the signals that the deck saves or prints, if it names any, or all of them.',
    },
  ),
  probe: textOption(undefined, [], {
    label: 'Probes',
    help: 'Record just these, as v(a),i(r1). Any element’s current can be probed.',
    list: true,
    placeholder: 'none',
  }),
  step: numberOption(undefined, [z.int(), z.gte(1)], {
    label: 'Only step',
    help: 'Of the runs that .step, .alter or SWEEP ask for, just this one.',
    placeholder: 'all',
    group: DECK,
  }),
  substitute: switchOption(false, {
    label: 'Substitute',
    help: 'Generic models stand in for those of a missing library. The result says so.',
    group: DECK,
  }),
  integration: choiceOption(
    { deck: 'As in the deck', trapezoidal: 'Trapezoidal', gear: 'Gear-2', euler: 'Backward Euler' },
    {
      label: 'Integration',
      help: 'Trapezoidal keeps oscillations, Gear damps them a little, Euler a lot.',
      group: ACCURACY,
    },
  ),
  reltol: numberOption(undefined, [z.gte(1e-9), z.lte(0.1)], {
    label: 'Tolerance',
    help: 'The relative error allowed in each step. Smaller is slower.',
    placeholder: 'as in the deck',
    group: ACCURACY,
  }),
  method: choiceOption(
    { auto: 'Automatic', flat: 'Flat', hierarchical: 'Hierarchical', partitioned: 'Partitioned' },
    {
      label: 'Method',
      help: 'How a transient is solved: as one matrix, as a tree of parts, or with the linear and nonlinear sides in turn.',
    },
  ),
});

export type CircuitOptions = z.infer<typeof circuitOptions>;
