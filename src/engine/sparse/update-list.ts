import type { Layout } from './layout';

/** Beyond this many updates per entry, a column is quicker to compute in a dense work vector. */
const UPDATES_PER_ENTRY = 3;

/** The updates of the cheap columns, spelled out so that refactoring them looks nothing up. */
export interface UpdateList {
  listed: Uint8Array;
  /** Column k owns `places[end[k - 1] .. end[k])`. */
  end: Int32Array;
  /** Triples t, l, u, each meaning value[t] -= value[l] * value[u]. */
  places: Int32Array;
}

export function listUpdates({ size, head, start, row, diagonal, updates }: Layout): UpdateList {
  const listed = new Uint8Array(size);
  const end = new Int32Array(size);
  let length = 0;
  for (let step = 0; step < head; step++) {
    if (updates[step] <= UPDATES_PER_ENTRY * (start[step + 1] - start[step])) {
      listed[step] = 1;
      length += 3 * updates[step];
    }
    end[step] = length;
  }

  const places = new Int32Array(length);
  const placeOfRow = new Int32Array(size);
  for (let step = 0, filled = 0; step < head; step++) {
    if (!listed[step]) continue;
    for (let at = start[step]; at < start[step + 1]; at++) placeOfRow[row[at]] = at;
    for (let upper = start[step]; upper < diagonal[step]; upper++) {
      for (let lower = diagonal[row[upper]] + 1; lower < start[row[upper] + 1]; lower++) {
        places[filled++] = placeOfRow[row[lower]];
        places[filled++] = lower;
        places[filled++] = upper;
      }
    }
  }
  return { listed, end, places };
}
