import { formatPlace } from '../../formats/diagnostic';
import { countOf, formatNumber } from '../../formats/numbers';
import { writeTable } from '../../formats/table/cells';
import type { Export, Figure, JobSpec } from '../job';
import { timingOptions } from './options';
import { replayFigures } from './replay-figures';
import type { TimingModel, TimingResult, TimingTypes } from './result';
import { aboutTrueDelay, aboutWitness } from './surprises';

export function formatDelay(value: number, unit: TimingResult['unit']): string {
  return unit === 'ns' ? `${formatNumber(value)} ns` : countOf(value, 'gate');
}

function figures(result: TimingResult): Figure[] {
  const { unit, slack, trueDelay, trueDelayBounds: bounds, witness, random } = result;
  const shown = (value: number) => formatDelay(value, unit);
  return [
    {
      label: 'Topological',
      value: shown(result.topological),
      help: 'The longest path, with the worst slew at every net.',
    },
    unit === 'ns' && {
      label: 'With own slews',
      value: shown(result.backward),
      help: 'By backward propagation, which gives every path its own slews.',
    },
    bounds && {
      label: 'True delay',
      value:
        trueDelay === null ? `${formatNumber(bounds.lower)} to ${shown(bounds.upper)}` : shown(bounds.upper),
      help: 'The latest that an output settles under any pattern, in floating mode.',
      note: aboutTrueDelay(result),
    },
    witness && {
      label: 'Witnessed',
      value: shown(witness.delay),
      help: 'The delay of the best pattern pair found.',
      note: aboutWitness(result),
    },
    random && {
      label: 'Random',
      value: shown(random.delay),
      help: `The best of ${countOf(random.patterns, 'pair')}.`,
    },
    slack !== null && { label: 'Setup slack', value: `${shown(slack)}${slack < 0 ? ', violated' : ''}` },
    { label: 'Time', help: 'How long the analysis took.', value: `${result.seconds.toFixed(2)} s` },
  ].filter((figure) => typeof figure === 'object');
}

function lacksWitness({ asked }: TimingModel): string | undefined {
  return asked.witness ? undefined : 'It needs a witness (--witness).';
}

function lacksDelays(model: TimingModel): string | undefined {
  return model.asked.unitDelay ? 'A deck needs real delays (no --unit-delay).' : lacksWitness(model);
}

function ofWitness(
  extension: string,
  label: string,
  textOf: (result: TimingResult) => string | undefined,
  refusal = lacksWitness,
): Export<TimingTypes> {
  return {
    extension,
    label,
    refusal,
    write(_, result) {
      const text = textOf(result);
      if (text !== undefined) return text;
      throw new Error(
        result.witness
          ? 'a deck needs real delays and an output that switches'
          : 'the run has found no witness',
      );
    },
  };
}

const toJson = (result: TimingResult) => ({ ...result, extras: undefined });

export const timingSpec: JobSpec<TimingTypes> = {
  command: 'timing',
  description: 'Find the critical paths of a gate netlist, and patterns that prove them',
  options: timingOptions,
  verdicts: { good: 'Timed', bad: 'Not complete' },
  figures,
  details: ({ replay, criticalPath }) => [
    ...(replay ? replayFigures(replay) : []),
    { label: 'Critical path', value: criticalPath.join(' → ') || 'none' },
  ],
  faults: ({ errors, notes, unapplied }) => [
    ...errors,
    ...notes,
    ...unapplied.map(({ place, text, reason }) => `${formatPlace(place)}: not applied: ${text}. ${reason}`),
  ],
  warnings: ({ notes, replay, unapplied }) => [
    ...[...notes, ...(replay?.notes ?? [])].map((message) => ({ message })),
    ...unapplied.map(({ place, text, reason }) => ({ ...place, message: `not applied: ${text}. ${reason}` })),
  ],
  toJson,
  exports: [
    { extension: 'json', label: 'JSON', write: (_, result) => JSON.stringify(toJson(result)) },
    {
      extension: 'csv',
      label: 'Paths CSV',
      write: (_, { paths }) =>
        writeTable([
          ['start', 'end', 'arrival', 'slack', 'truth', 'nets'],
          ...paths.map(({ start, end, arrival, slack, truth, hops }) => [
            start,
            end,
            arrival,
            slack ?? '',
            truth ?? '',
            hops.map(({ name }) => name).join(' '),
          ]),
        ]),
    },
    ofWitness('vcd', 'VCD', ({ extras }) => extras?.vcd),
    ofWitness('v', 'Testbench', ({ extras }) => extras?.testbench),
    ofWitness('cir', 'SPICE deck', ({ extras }) => extras?.deck?.text, lacksDelays),
  ],
};
