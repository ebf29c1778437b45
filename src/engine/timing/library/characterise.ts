/** Fills a cell's tables by circuit simulation. */
import { FALL, RISE, type Arc, type ByEdge, type Edge, type PairTable, type Response } from '../cells';
import type { LibraryCell } from './primitives';
import type { Measured, Ramp, Rig } from './rig';
import { addResponse, AXES, type Axes } from './tables';
import { logicOf, sensitisingRows } from './truth-table';

/** A controlling value speeds the output up until it has moved; any other matters only while the ramps overlap. */
const DIFFERENCES = { first: [-1.2, -0.35, 0, 0.35, 1.2], last: [-0.8, -0.25, 0, 0.25, 0.8] };
/** Of the states of the other inputs that let a pin through, for each sense. */
const MOST_STATES = 4;

/** Two inputs, and one row that differs from the rest with both of them equal: AND, OR, NAND or NOR. */
export function oddRow(truth: boolean[]): number | undefined {
  if (truth.length !== 4 || truth[1] !== truth[2] || truth[0] === truth[3]) return undefined;
  return truth[0] === truth[1] ? 3 : 0;
}

function statesOf(truth: boolean[], pin: number): number[] {
  return [false, true].flatMap((low) => {
    const rows = sensitisingRows(truth, pin).filter((row) => truth[row] === low);
    const count = Math.min(rows.length, MOST_STATES);
    return Array.from({ length: count }, (_, at) => rows[Math.floor((at * rows.length) / count)]);
  });
}

/** Yields the share that is done, after each burst of the simulator. */
export function* characterise(name: string, rig: Rig, axes: Axes = AXES): Generator<number, LibraryCell> {
  const { truth } = rig.output;
  const { slews, loads } = axes;
  const states = rig.cell.inputs.map((_, pin) => statesOf(truth, pin));
  const odd = oddRow(truth);
  const points = slews.length * loads.length;
  const total =
    2 * (states.flat().length * (points + 1) + (odd === undefined ? 0 : 3 * slews.length * points));
  let done = 0;
  function* counted<T>(work: Generator<void, T>): Generator<number, T> {
    for (;;) {
      const step = work.next();
      if (step.done) return (done++, step.value);
      yield done / total;
    }
  }

  function* single(row: number, pin: number): Generator<number, Response> {
    const measured: Measured[] = [];
    for (const slew of slews)
      for (const load of loads)
        measured.push(yield* counted(rig.measure(row, [{ pin, arrival: 0, slew }], load)));
    const table = (of: keyof Measured) => ({
      rows: slews,
      columns: loads,
      values: measured.map((each) => each[of]),
    });
    return { delay: table('arrival'), slew: table('slew') };
  }

  const arcs: Arc[] = [];
  const capacitance: number[] = [];
  for (const [pin, rows] of states.entries()) {
    let sum = 0;
    for (const low of rows)
      for (const row of [low, low | (1 << pin)]) {
        addResponse(
          arcs,
          pin,
          truth[low] ? 'negative' : 'positive',
          truth[row] ? FALL : RISE,
          yield* single(row, pin),
        );
        sum += yield* counted(rig.capacitance(row, { pin, arrival: 0, slew: AXES.slews[2] }, AXES.loads[2]));
      }
    capacitance.push(sum / (2 * rows.length || 1));
  }

  function* pair(edge: Edge): Generator<number, PairTable> {
    const row = truth[0] === (edge === FALL) ? 0 : 3;
    const firstDecides = row === odd;
    const differences = DIFFERENCES[firstDecides ? 'first' : 'last'];
    const table: PairTable = { slews, differences, loads, delay: [], slew: [] };
    for (const [i, slew0] of slews.entries())
      for (const [j, slew1] of slews.entries())
        for (const [k, difference] of differences.entries())
          for (const [l, load] of loads.entries()) {
            const pin = difference > 0 === firstDecides ? 0 : 1;
            const alone = arcs[pin].responses[edge];
            if (alone && (k === 0 || k === differences.length - 1)) {
              const at = (pin === 0 ? i : j) * loads.length + l;
              table.delay.push(alone.delay.values[at]);
              table.slew.push(alone.slew.values[at]);
              continue;
            }
            const ramps: Ramp[] = [
              { pin: 0, arrival: 0, slew: slew0 },
              { pin: 1, arrival: difference * (slew0 + slew1), slew: slew1 },
            ];
            const { arrival, slew } = yield* counted(rig.measure(row, ramps, load));
            table.delay.push(arrival - ramps[pin].arrival);
            table.slew.push(slew);
          }
    return table;
  }

  const pairs: ByEdge<PairTable> | undefined =
    odd === undefined ? undefined : [yield* pair(RISE), yield* pair(FALL)];
  const pins = rig.cell.inputs.map((port) => port.name);
  return { type: { name, pins, output: rig.output.name, logic: logicOf(truth), arcs, pairs }, capacitance };
}
