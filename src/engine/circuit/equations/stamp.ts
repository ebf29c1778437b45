import { release } from '../../sparse/arrays';
import { compress, type Pattern } from '../../sparse/matrix';
import type { Circuit } from '../circuit';
import { withDefaults } from '../settings';
import { Assembly } from './assembly';
import type { Matrices } from './companion-sum';
import { declareEntries } from './nonlinear-part';

/** Elements between two yields. */
const BATCH = 50_000;

export interface Stamped extends Matrices {
  assembly: Assembly;
  pattern: Pattern;
  /** The slot of each node's diagonal entry; -1 for ground and for currents. */
  diagonal: Int32Array;
}

/** Lays out the matrix and fills in its linear part. It yields only for a large circuit. */
export function* stamp(circuit: Circuit): Generator<void, Stamped> {
  const assembly = new Assembly(circuit, withDefaults(circuit.settings));
  while (assembly.addSome(BATCH)) yield;
  const { unknowns, linear, devices } = assembly;
  const diagonal = new Int32Array(unknowns.count).fill(-1);
  for (let k = 1; k < unknowns.count; k++) {
    if (unknowns.isCurrent(k)) continue;
    diagonal[k] = linear.count;
    linear.add(k, k, 0, 0);
  }
  declareEntries(devices, linear);
  if (linear.count > BATCH) yield;
  const { pattern, slotOf } = compress(unknowns.count - 1, linear.rows, linear.columns, linear.count);
  release(linear.rows, linear.columns);
  if (linear.count > BATCH) yield;

  const conductance = new Float64Array(pattern.row.length);
  const capacitance = new Float64Array(pattern.row.length);
  accumulate(linear.conductance, slotOf, conductance);
  release(linear.conductance);
  accumulate(linear.capacitance, slotOf, capacitance);
  for (let k = 1; k < diagonal.length; k++) if (diagonal[k] >= 0) diagonal[k] = slotOf[diagonal[k]];
  release(linear.capacitance, slotOf);
  if (linear.count > BATCH) yield;
  return { assembly, pattern, conductance, capacitance, diagonal };
}

function accumulate(entries: Float64Array, slotOf: Int32Array, values: Float64Array): void {
  for (let k = 0; k < slotOf.length; k++) values[slotOf[k]] += entries[k];
}
