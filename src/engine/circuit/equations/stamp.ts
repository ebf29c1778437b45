import { type Pattern, PatternBuilder } from '../../sparse/matrix';
import type { Circuit } from '../circuit';
import { withDefaults } from '../settings';
import { Assembly } from './assembly';
import type { Matrices } from './companion-sum';
import type { LinearPart } from './linear-part';
import { declareEntries } from './nonlinear-part';

/** Elements or entries between two yields. */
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
  const builder = new PatternBuilder(unknowns.count - 1, linear.count + unknowns.count + 16 * devices.length);
  const handles = new Int32Array(linear.count);
  for (let from = 0; from < linear.count; from += BATCH) {
    declare(linear, from, builder, handles);
    if (linear.count > BATCH) yield;
  }
  const diagonal = new Int32Array(unknowns.count).fill(-1);
  for (let k = 1; k < unknowns.count; k++)
    if (!unknowns.isCurrent(k)) diagonal[k] = builder.entry(k - 1, k - 1);
  declareEntries(devices, builder);
  const { pattern, slotOf } = builder.build();
  if (linear.count > BATCH) yield;

  const conductance = new Float64Array(pattern.row.length);
  const capacitance = new Float64Array(pattern.row.length);
  accumulate(linear.conductance, handles, slotOf, conductance);
  accumulate(linear.capacitance, handles, slotOf, capacitance);
  return {
    assembly,
    pattern,
    conductance,
    capacitance,
    diagonal: diagonal.map((handle) => (handle < 0 ? -1 : slotOf[handle])),
  };
}

function declare(
  { rows, columns, count }: LinearPart,
  from: number,
  builder: PatternBuilder,
  handles: Int32Array,
): void {
  for (let k = from, end = Math.min(count, from + BATCH); k < end; k++)
    handles[k] = builder.entry(rows[k] - 1, columns[k] - 1);
}

function accumulate(
  entries: Float64Array,
  handles: Int32Array,
  slotOf: Int32Array,
  values: Float64Array,
): void {
  for (let k = 0; k < handles.length; k++) values[slotOf[handles[k]]] += entries[k];
}
