import { mean } from 'd3-array';
import { formatNumber, formatPercent } from '../src/formats/numbers';
import type { FloorplanResult } from '../src/jobs/floorplan/spec';
import { kilnJson } from '../src/testing/kiln-command';
import { dataPath } from '../src/testing/shared-data';
import { withRange } from './spread';
import { printTable, seeds, verdict } from './table';

/** Seconds allowed, the targets, and Parquet's thousand moves a second. */
const DESIGNS = [
  { path: 'mcnc-hard/ami33', seconds: 3, hpwl: 62_000, deadSpace: 0.017, parquetRate: 151 },
  { path: 'mcnc-hard/ami49', seconds: 3, hpwl: 850_000, deadSpace: 0.015, parquetRate: 116 },
  { path: 'gsrc-hard/n100', seconds: 5, hpwl: 197_000, deadSpace: 0.016, parquetRate: 55 },
  { path: 'gsrc-hard/n200', seconds: 15, hpwl: 358_000, deadSpace: 0.02, parquetRate: 25 },
  { path: 'gsrc-hard/n300', seconds: 30, hpwl: 495_000, deadSpace: 0.025, parquetRate: 20 },
];
const N100 = 'gsrc-hard/n100';
const WIRES = ['--objective', 'wirelength', '--pads', 'scaled', '--pins', 'centre'];

export function bookshelf(path: string): string[] {
  return ['blocks', 'nets', 'pl'].map((extension) => dataPath('floorplan', `${path}.${extension}`));
}

function runs(path: string, count: number, ...flags: (string | number)[]): FloorplanResult[] {
  return seeds(count).map((seed) => kilnJson('floorplan', ...bookshelf(path), '--seed', seed, ...flags));
}

const legalOf = (results: FloorplanResult[]) => results.filter(({ legal }) => legal);
const tally = (results: FloorplanResult[]) => `${legalOf(results).length}/${results.length}`;
const meanOf = (results: FloorplanResult[], figure: 'hpwl' | 'deadSpace' | 'seconds') =>
  mean(results, (result) => result[figure]) ?? NaN;

export function quality(): void {
  const row = (path: string, seconds: number, figure: 'hpwl' | 'deadSpace', target: number) => {
    const flags = figure === 'hpwl' ? [...WIRES, '--whitespace', 0.1] : ['--objective', 'area'];
    const results = runs(path, 5, '--seconds', seconds, ...flags);
    const shown = figure === 'hpwl' ? formatNumber : formatPercent;
    const met = legalOf(results).length === 5 && meanOf(results, figure) <= target;
    return {
      Design: path,
      Seconds: seconds,
      Legal: tally(results),
      'Median (range)': withRange(
        results.map((result) => result[figure]),
        shown,
      ),
      Mean: shown(meanOf(results, figure)),
      Target: shown(target),
      Outcome: verdict(met),
    };
  };
  printTable(
    'Wirelength at 10% whitespace',
    DESIGNS.map(({ path, seconds, hpwl }) => row(path, seconds, 'hpwl', hpwl)),
  );
  printTable('Dead space, area only', [
    ...DESIGNS.map(({ path, seconds, deadSpace }) => row(path, seconds, 'deadSpace', deadSpace)),
    ...['mcnc-soft/ami33', 'mcnc-soft/ami49'].map((path) => row(path, 3, 'deadSpace', 0.005)),
  ]);
}

/** DeFer's published wirelength at 10% whitespace, and its seconds on its authors' machine (Yan and Chu, 2010). */
const DEFER = [
  { path: 'gsrc-hard/n100', hpwl: 208_650, seconds: 0.13 },
  { path: 'gsrc-hard/n200', hpwl: 372_546, seconds: 0.25 },
  { path: 'gsrc-hard/n300', hpwl: 498_909, seconds: 0.35 },
];

export function shortRuns(): void {
  const rows = DEFER.map(({ path, hpwl, seconds }) => {
    const wirelengthIn = (budget: number) => {
      const results = runs(path, 5, ...WIRES, '--whitespace', 0.1, '--seconds', budget);
      return `${withRange(
        results.map((result) => result.hpwl),
        formatNumber,
      )}, ${tally(results)} legal`;
    };
    return {
      Design: path,
      DeFer: `${formatNumber(hpwl)} in ${seconds} s`,
      'Kiln in that time': wirelengthIn(seconds),
      'Kiln in 1 s': wirelengthIn(1),
    };
  });
  printTable('Wirelength of short runs', rows);
}

export function outlines(): void {
  const row = (path: string, whitespace: number, aspect: number, seconds: number, count: number) => {
    const results = runs(
      path,
      count,
      ...WIRES,
      '--whitespace',
      whitespace,
      '--aspect',
      aspect,
      '--seconds',
      seconds,
    );
    const HPWL = withRange(
      results.map(({ hpwl }) => hpwl),
      formatNumber,
    );
    return {
      Design: path,
      Whitespace: formatPercent(whitespace, 0),
      Aspect: aspect,
      Seconds: seconds,
      Legal: tally(results),
      HPWL,
    };
  };
  printTable('Fixed outlines', [
    row(N100, 0.1, 1, 5, 10),
    ...[0.1, 0.15].flatMap((whitespace) =>
      [1, 2, 3, 4].map((aspect) => row(N100, whitespace, aspect, 0.2, 100)),
    ),
    row('ibm-hb/ibm01', 0.15, 1, 55, 1),
  ]);
}

export function moveRate(): void {
  const rows = DESIGNS.map(({ path, parquetRate }) => {
    const rate = (...flags: string[]) =>
      withRange(
        runs(path, 3, ...WIRES, '--whitespace', 0.1, '--seconds', 2, ...flags).map(({ moves, seconds }) =>
          Math.round(moves / seconds / 1000),
        ),
        formatNumber,
      );
    const [tuned, tree, classic] = [
      rate(),
      rate('--representation', 'b-star-tree'),
      rate('--schedule', 'classic'),
    ];
    return {
      Design: path,
      Tuned: tuned,
      'Tuned B*-tree': tree,
      'Classic B*-tree': classic,
      '3 × Parquet': 3 * parquetRate,
    };
  });
  printTable('Thousand moves a second, with wirelength', rows);
}

/** Each schedule gets whole runs of growing length, so that each cools as it would for that budget. */
export function schedules(): void {
  const names = ['classic', 'fast-sa', 'lam', 'greedy'];
  const rows = [1e4, 3e4, 1e5, 3e5, 1e6, 3e6].map((moves) => {
    const deadSpace = (name: string) =>
      withRange(
        runs(N100, 5, '--objective', 'area', '--schedule', name, '--moves', moves).map(
          (result) => result.deadSpace,
        ),
        (share) => formatPercent(share, 1),
      );
    return {
      Moves: formatNumber(moves),
      ...Object.fromEntries(names.map((name) => [name, deadSpace(name)])),
    };
  });
  printTable('Dead space of n100 by schedule and budget', rows);

  const fitting = ['classic', 'fast-sa', 'adaptive-fast-sa'].map((name) => {
    const fits = (aspect: number) =>
      tally(
        runs(
          N100,
          10,
          '--objective',
          'area',
          '--schedule',
          name,
          '--whitespace',
          0.1,
          '--aspect',
          aspect,
          '--moves',
          300_000,
        ),
      );
    return { Schedule: name, 'Aspect 1': fits(1), 'Aspect 2': fits(2), 'Aspect 4': fits(4) };
  });
  printTable('Legal runs of n100 at 10% whitespace, 300,000 moves', fitting);
}

/** Equal moves and the same schedule, so that only the code and its moves differ. */
export function representations(): void {
  const names = ['b-star-tree', 'sequence-pair', 'corner-block-list', 'slicing'];
  const table = (title: string, figure: 'hpwl' | 'deadSpace', ...flags: (string | number)[]) => {
    const cell = (path: string, name: string) => {
      const results = runs(path, 5, '--representation', name, '--moves', 300_000, ...flags);
      const spread = withRange(
        results.map((result) => result[figure]),
        figure === 'hpwl' ? formatNumber : (share) => formatPercent(share, 1),
      );
      return figure === 'hpwl' ? `${spread}, ${tally(results)} legal` : spread;
    };
    const rows = DESIGNS.slice(0, 3).map(({ path }) => ({
      Design: path,
      ...Object.fromEntries(names.map((name) => [name, cell(path, name)])),
    }));
    printTable(`${title}, 300,000 moves`, rows);
  };
  table('Dead space by representation', 'deadSpace', '--objective', 'area');
  table('The same under the classic schedule', 'deadSpace', '--objective', 'area', '--schedule', 'classic');
  table('Wirelength at 10% whitespace', 'hpwl', ...WIRES, '--whitespace', 0.1);
}
