/** Reads a multi-input table. */
import type { PairTable } from '../cells';

/** The interval of `axis` that holds `value`, or the nearest one. */
function intervalOf(axis: number[], value: number): number {
  let at = 0;
  while (at < axis.length - 2 && value > axis[at + 1]) at++;
  return at;
}

/**
 * Writes the delay to `out[0]` and the slew to `out[1]`. `difference` is pin 1's arrival less pin 0's, in ns.
 * The outermost differences hold the single-input response, so beyond them the table is level.
 */
export function pairResponse(
  table: PairTable,
  slew0: number,
  slew1: number,
  difference: number,
  load: number,
  out: Float64Array,
): void {
  const { slews, differences, loads } = table;
  const relative = difference / Math.max(slew0 + slew1, 1e-12);
  const apart = Math.min(Math.max(relative, differences[0]), differences[differences.length - 1]);
  const i = intervalOf(slews, slew0);
  const j = intervalOf(slews, slew1);
  const k = intervalOf(differences, apart);
  const l = intervalOf(loads, load);
  const u = (slew0 - slews[i]) / (slews[i + 1] - slews[i]);
  const v = (slew1 - slews[j]) / (slews[j + 1] - slews[j]);
  const w = (apart - differences[k]) / (differences[k + 1] - differences[k]);
  const x = (load - loads[l]) / (loads[l + 1] - loads[l]);
  let delay = 0;
  let slew = 0;
  for (let corner = 0; corner < 8; corner++) {
    const di = corner >> 2;
    const dj = (corner >> 1) & 1;
    const dk = corner & 1;
    const weight = (di ? u : 1 - u) * (dj ? v : 1 - v) * (dk ? w : 1 - w);
    const at = (((i + di) * slews.length + j + dj) * differences.length + k + dk) * loads.length + l;
    delay += weight * ((1 - x) * table.delay[at] + x * table.delay[at + 1]);
    slew += weight * ((1 - x) * table.slew[at] + x * table.slew[at + 1]);
  }
  out[0] = delay;
  out[1] = Math.max(slew, 0);
}
