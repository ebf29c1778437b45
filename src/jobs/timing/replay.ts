/** Simulates the deck of a witness. */
import { evaluateMeasures } from '../../engine/circuit/measure';
import { Simulation } from '../../engine/circuit/simulation';
import { Report } from '../../formats/diagnostic';
import { readDeck } from '../../formats/spice/read-deck';
import type { ReplayDeck } from '../../formats/timing/export/deck';
import { circuitOptions } from '../circuit/options';
import { planRecording } from '../circuit/recording-plan';
import { replayOf, type Replay } from './replay-figures';

/** Yields the share that is done, about every millisecond. */
export function* replay(source: ReplayDeck): Generator<number, Replay> {
  const report = new Report();
  const deck = readDeck([{ name: 'witness.cir', text: source.text }], {}, report);
  const plans = planRecording(deck, circuitOptions.parse({}), report);
  const simulation = new Simulation(deck.circuit, (analysis) => plans.get(analysis)?.probes ?? new Map());
  while (!simulation.done) {
    simulation.advance();
    yield simulation.progress;
  }
  const errors = simulation.findings
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
  return replayOf(source, { measures: evaluateMeasures(deck.measures, simulation.waves()), errors });
}
