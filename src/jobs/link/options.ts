import * as z from 'zod/mini';
import { choiceOption, numberOption, type OptionValues } from '../options';

const DELAYS = 'Delays';
const SWEEPS = 'Sweeps';
const CHECKS = 'Monte Carlo and worst case';
const time = [z.gte(0), z.lte(1e6)];
const whole = (least: number, most: number) => [z.int(), z.gte(least), z.lte(most)];
const isLatch = ({ element }: OptionValues) => element === 'latch';

/** Unset, it comes from the samples, or else from Table I. */
const delay = (label: string, help: string, applies?: typeof isLatch) =>
  numberOption(undefined, time, { label, help, unit: 'ps', group: DELAYS, placeholder: 'auto', applies });

export const SWEEP_NAMES = {
  none: 'Frequency',
  stages: 'Stages',
  wire: 'Wire delay',
  length: 'Fixed length',
};

export const linkOptions = z.object({
  element: choiceOption(
    { dff: 'Flip-flops', latch: 'Latches' },
    {
      label: 'Element',
      help: 'A flip-flop takes data at the clock’s edge; a latch, all the while it is high.',
    },
  ),
  stages: numberOption(8, whole(1, 256), { label: 'Stages', help: 'How many pieces the wire is cut into.' }),
  wirePs: numberOption(undefined, time, {
    label: 'Wire delay',
    help: 'The mean for one stage. Unset, it is that of the samples, or 110 ps.',
    unit: 'ps',
    placeholder: 'auto',
  }),
  ghz: numberOption(undefined, [z.gte(1e-4), z.lte(1000)], {
    label: 'Clock',
    help: 'The frequency at which the error rate is reported. Unset, it is the fastest reliable one.',
    unit: 'GHz',
    placeholder: 'auto',
  }),
  ber: numberOption(0.01, [z.gte(1e-18), z.lt(1)], {
    label: 'Target BER',
    help: 'The link is reliable where at most this share of the bits is lost.',
  }),
  wireSigmaPs: delay('Wire sigma', 'How much a stage’s wire delay varies. Table I: 9 ps.'),
  clockSigmaPs: delay('Clock sigma', 'How much the clock period varies. Table I: 17 ps.'),
  propPs: delay('Clock to Q', 'From the rising edge to the output. Table I: 120 ps, or 116 for a latch.'),
  propSigmaPs: delay('Clock to Q sigma', 'How much that delay varies. Table I: 13 ps.'),
  setupPs: delay(
    'Setup',
    'How long before the closing edge data must arrive. Table I: 94 ps, or 119 for a latch.',
  ),
  setupSigmaPs: delay('Setup sigma', 'How much the setup time varies. Table I: 9 ps, or 13 for a latch.'),
  dataPs: delay('D to Q', 'The delay through an open latch. Unset, it is the setup time.', isLatch),
  dataSigmaPs: delay('D to Q sigma', 'How much that delay varies. Unset, it is the setup sigma.', isLatch),
  fit: choiceOption(
    { shape: 'Their own shape', gaussian: 'A Gaussian' },
    {
      label: 'Samples give',
      help: 'Measured samples keep their shape, or give only a mean and a sigma.',
      group: DELAYS,
    },
  ),
  sweep: choiceOption(SWEEP_NAMES, {
    label: 'Sweep',
    help: 'What to vary besides the clock. Fixed length shares one wire among more and more stages.',
    group: SWEEPS,
  }),
  maxStages: numberOption(24, whole(2, 256), {
    label: 'Most stages',
    help: 'Sweeps try every stage count up to this.',
    group: SWEEPS,
  }),
  lengthMm: numberOption(undefined, [z.gt(0), z.lte(1000)], {
    label: 'Total length',
    help: 'Finds the best stage count for a wire of this length. Unset, a sweep keeps the present length.',
    unit: 'mm',
    group: SWEEPS,
    placeholder: 'as now',
  }),
  psPerMm: numberOption(78.57, [z.gt(0), z.lte(1e4)], {
    label: 'Delay per length',
    help: 'Turns the total length into delay. The paper’s wire takes 110 ps for 1.4 mm.',
    unit: 'ps/mm',
    group: SWEEPS,
  }),
  trials: numberOption(5000, whole(0, 1e9), {
    label: 'Trials',
    help: 'Random bits sent to check the curve. They show no error rate much below 1 / trials.',
    group: CHECKS,
  }),
  seed: numberOption(1, whole(0, 2 ** 32), {
    label: 'Seed',
    help: 'The same seed sends the same bits.',
    group: CHECKS,
  }),
  guardSigmas: numberOption(3, [z.gte(0), z.lte(20)], {
    label: 'Worst-case margin',
    help: 'Worst-case timing puts every delay this many sigmas on its bad side.',
    unit: 'σ',
    group: CHECKS,
  }),
});

export type LinkOptions = z.infer<typeof linkOptions>;
