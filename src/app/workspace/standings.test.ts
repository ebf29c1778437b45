import { expect, test } from 'vitest';
import { busSpec } from '../../jobs/bus/spec';
import { fieldsOf, type OptionValues } from '../../jobs/options';
import type { Racing } from '../bench';
import { laneFigures, winningLane } from './standings';
import { Timeline } from './timeline';
import { formatProgress, stoppedAt, type Lane, type Trial } from './trial';

const fields = fieldsOf(busSpec.options);

/** A lane's model is the label of its headline. */
const benchWith = (racing?: Racing) => ({
  racing,
  headline: (label: unknown) => ({ label: String(label), of: () => 0, format: String }),
  spec: {
    figures: () => ['Size', 'Wirelength', 'Dead space', 'Bus area'].map((label) => ({ label, value: '1' })),
  },
});

/** Each rival scores better than the one before. */
function race(rivals: OptionValues[], ...changes: Partial<Lane>[]): Trial {
  const lanes = rivals.map((options, index) => ({
    label: '',
    options,
    model: 'Dead space',
    timeline: new Timeline(0),
    outcome: { result: { legal: true }, score: -index },
    ...changes[index],
  }));
  const setup = { files: [], options: {}, mode: 'race' as const, rivals, seeds: 2 };
  return { number: 1, name: '', setup, overrides: {}, lanes };
}

const winner = (trial: Trial, racing?: Racing) => winningLane(trial, benchWith(racing), fields);
const SCHEDULES = [{ schedule: 'greedy' }, { schedule: 'classic' }];

test('rivals that differ only in how they search have a winner', () => {
  expect(winner(race(SCHEDULES))).toBe(1);
  expect(winner(race([{ representation: 'sequence-pair' }, { coolingRatio: 0.5, rotate: true }]))).toBe(1);
  expect(winner(race([{ rotate: false }, {}]), { keepsAim: (option) => option === 'rotate' })).toBe(1);
});

test.each([{ busAreaWeight: 5 }, { objective: 'mix' }, { whitespace: 0.5 }])(
  'a rival with %o is after something else, so nobody wins',
  (rival) => expect(winner(race([{}, rival]))).toBeUndefined(),
);

test('nobody wins a tie, a race without a legal result, or one that is not run to its end', () => {
  const outcome = (legal: boolean) => ({ outcome: { result: { legal }, score: 3 } });
  expect(winner(race(SCHEDULES, outcome(true), outcome(true)))).toBeUndefined();
  expect(winner(race(SCHEDULES, outcome(false), outcome(false)))).toBeUndefined();
  expect(winner(race(SCHEDULES, { outcome: undefined }))).toBeUndefined();
  expect(winner(race(SCHEDULES, { stoppedAt: 0.5 }))).toBeUndefined();
});

test('a trial is stopped at the mean of its lanes, which never reads as the whole', () => {
  expect(stoppedAt(race(SCHEDULES))).toBeUndefined();
  expect(stoppedAt(race(SCHEDULES, { stoppedAt: 0.5 }))).toBe(0.75);
  expect(formatProgress(0.9999)).toBe('99%');
});

test('each lane shows what any rival is after, then what the bench names and the result has', () => {
  const trial = race(SCHEDULES, {}, { model: 'Wirelength' });
  const bench = benchWith({ figures: ['Bus area', 'Dead space', 'Volume'] });
  expect(laneFigures(trial, bench, { legal: true }).map(({ label }) => label)).toEqual([
    'Dead space',
    'Wirelength',
    'Bus area',
  ]);
});
