import { sum } from '../src/engine/numeric';
import type { Method } from '../src/engine/throughput/slowness';
import { decodeFiles } from '../src/formats/decode';
import { Report } from '../src/formats/diagnostic';
import { formatPercent } from '../src/formats/numbers';
import { prepareJob } from '../src/jobs/prepare';
import { throughputJob } from '../src/jobs/throughput/job';
import type { ThroughputResult } from '../src/jobs/throughput/spec';
import { dataPath, readRaw } from '../src/testing/shared-data';
import { printTable, seeds, verdict } from './table';

/** Blocks and cycles, from the thesis's table 4-1. Its n50 is not among the data, and n100 alone would take minutes. */
const DESIGNS = [
  ['mcnc-hard/apte', 9, 4],
  ['mcnc-hard/xerox', 10, 2],
  ['mcnc-hard/hp', 11, 1],
  ['mcnc-hard/ami33', 33, 5],
  ['mcnc-hard/ami49', 49, 7],
  ['gsrc-hard/n10', 10, 2],
  ['gsrc-hard/n30', 30, 3],
] as const;
/** Under the schedule's usual budget, so that all 2,100 runs take about two minutes. */
const MOVES_PER_BLOCK = 800;
const CLOCKS_ACROSS = [1, 2, 4, 8, 16, 32];
const METHODS: Record<string, Method> = {
  A: 'area',
  M: 'max-mean',
  C: 'correlative',
  D: 'dynamic',
  'D*': 'dynamic-star',
};
/** The thesis's table 4-2: per method, throughput and dead space in percent at each k. */
const THESIS: Record<string, [number[], number[]] | undefined> = {
  A: [
    [0.73, 0.45, 0.26, 0.15, 0.07, 0.04],
    [8.15, 7.75, 8.04, 7.94, 7.95, 7.74],
  ],
  M: [
    [0.92, 0.64, 0.39, 0.23, 0.12, 0.06],
    [8.41, 8.68, 8.35, 8.58, 8.59, 8.5],
  ],
  C: [
    [0.99, 0.76, 0.49, 0.26, 0.14, 0.07],
    [8.38, 9.92, 9.96, 9.94, 9.84, 10.26],
  ],
  D: [
    [1, 0.88, 0.63, 0.41, 0.22, 0.11],
    [8.49, 10.69, 12.51, 12.18, 12.69, 12.54],
  ],
};
const TARGET = { from: 16, gain: 2.5, area: 0.05 };

interface Sample extends Pick<ThroughputResult, 'throughput' | 'deadSpace'> {
  design: string;
  label: string;
  k: number;
}

async function sampleDesign([design, blocks, cycles]: (typeof DESIGNS)[number]): Promise<Sample[]> {
  const raw = ['blocks', 'nets', 'pl'].map((extension) =>
    readRaw(dataPath('floorplan', `${design}.${extension}`)),
  );
  const files = await decodeFiles(raw, new Report());
  const samples: Sample[] = [];
  for (const [label, method] of Object.entries(METHODS))
    for (const k of CLOCKS_ACROSS)
      for (const seed of seeds(10)) {
        const options = { method, k, seed, cycles, moves: MOVES_PER_BLOCK * blocks };
        const { prepared, diagnostics } = await prepareJob(throughputJob, { files, options });
        if (prepared?.model.pool.cycles.length !== cycles)
          throw new Error(`${design}: ${JSON.stringify(diagnostics)}`);
        const run = prepared.start();
        while (!run.status.done) run.advance(Infinity);
        const { legal, throughput, deadSpace } = run.outcome().result;
        samples.push({ design, label, k, throughput: legal ? throughput : NaN, deadSpace });
      }
  return samples;
}

export async function throughputBenchmark(): Promise<void> {
  const samples: Sample[] = [];
  for (const design of DESIGNS) samples.push(...(await sampleDesign(design)));
  const runsOf = (label: string, k: number, design?: string) =>
    samples.filter((each) => each.label === label && each.k === k && (design ?? each.design) === each.design);
  const average = (runs: Sample[], of: (sample: Sample) => number) => sum(runs.map(of)) / runs.length;
  const speed = (runs: Sample[]) => average(runs, ({ throughput }) => throughput);
  const area = (runs: Sample[]) => average(runs, ({ deadSpace }) => 1 / (1 - deadSpace));
  const cell = (runs: Sample[]) =>
    `${speed(runs).toFixed(3)}, ${formatPercent(
      average(runs, ({ deadSpace }) => deadSpace),
      1,
    )}`;
  const perMethod = (of: (label: string) => string) =>
    Object.fromEntries(Object.keys(METHODS).map((label) => [label, of(label)]));
  const against = (label: string, k: number, design?: string) => {
    const [own, baseline] = [runsOf(label, k, design), runsOf('A', k, design)];
    const [gain, extra] = [speed(own) / speed(baseline), area(own) / area(baseline) - 1];
    return {
      text: `${gain.toFixed(2)}×, ${formatPercent(extra, 1)}`,
      met: gain >= TARGET.gain && extra <= TARGET.area,
    };
  };

  printTable(
    'Mean throughput and dead space (the thesis’s in brackets)',
    CLOCKS_ACROSS.map((k, at) => ({
      k,
      ...perMethod((label) => {
        const quoted = THESIS[label];
        return (
          cell(runsOf(label, k)) +
          (quoted ? ` (${quoted[0][at].toFixed(2)}, ${quoted[1][at].toFixed(1)}%)` : '')
        );
      }),
    })),
  );
  printTable(
    'Throughput over area-only, and extra area',
    CLOCKS_ACROSS.map((k) => ({
      k,
      ...Object.fromEntries(['M', 'C', 'D', 'D*'].map((label) => [label, against(label, k).text])),
      'D: 2.5×, 5%': k >= TARGET.from ? verdict(against('D', k).met) : '',
    })),
  );
  printTable(
    'By design at k = 32',
    DESIGNS.map(([design, , cycles]) => ({
      Design: design.split('/')[1],
      Cycles: cycles,
      ...perMethod((label) => cell(runsOf(label, 32, design))),
      'D over A': against('D', 32, design).text,
    })),
  );
}
