import { characterise } from '../../engine/timing/library/characterise';
import type { LibraryCell } from '../../engine/timing/library/primitives';
import { Rig } from '../../engine/timing/library/rig';
import type { Axes } from '../../engine/timing/library/tables';
import type { TransistorCell } from '../../formats/timing/transistor-cells';

const MOST_KEPT = 500;
const kept = new Map<string, LibraryCell[]>();

/** One result for each output. `text` holds all that defines the cell, so an edit elsewhere costs nothing. */
export function* characteriseOnce(
  cell: TransistorCell,
  text: string,
  volts: number,
  axes: Axes,
): Generator<number, LibraryCell[]> {
  const key = JSON.stringify([cell.name, cell.inputs, volts, axes]) + text;
  const known = kept.get(key);
  if (known) return known;
  const results: LibraryCell[] = [];
  for (const output of cell.outputs) {
    const work = characterise(cell.name, new Rig(cell, output, volts), axes);
    let step = work.next();
    for (; !step.done; step = work.next()) yield (results.length + step.value) / cell.outputs.length;
    results.push(step.value);
  }
  if (kept.size >= MOST_KEPT) kept.delete([...kept.keys()][0]);
  kept.set(key, results);
  return results;
}
