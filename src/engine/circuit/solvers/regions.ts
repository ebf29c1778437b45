/** Finds the linear parts of a circuit from its matrix, whatever subcircuits the deck has. */
import { GROUND } from '../circuit';
import type { Equations } from '../equations/equations';
import { NodeSets } from '../topology';

/** A smaller region costs less to factor again than to keep apart. */
const LEAST_REGION = 24;
/** Thousands of small parts lie scattered in memory, and are slower than one matrix. */
const MOST_PARTS = 400;

/** In unknowns, for a circuit of `size` of them. */
export function leastPart(size: number): number {
  return Math.max(2, size / MOST_PARTS);
}

/** Connected unknowns that no nonlinear device touches. */
export interface Region {
  unknowns: number[];
  /** The terminals of nonlinear devices that it couples to. */
  ports: Set<number>;
  entries: number;
}

export interface Regions {
  /** By unknown: 1 where a nonlinear device drives or senses it. */
  terminal: Uint8Array;
  /** Those worth keeping apart, the largest first. */
  all: Region[];
}

export function findRegions({ pattern, nonlinear }: Equations): Regions {
  const { size, start, row } = pattern;
  const terminal = new Uint8Array(size);
  for (const { companion } of nonlinear.devices)
    for (const unknown of companion.terminals) if (unknown !== GROUND) terminal[unknown - 1] = 1;
  const sets = new NodeSets(size);
  for (let column = 0; column < size; column++) {
    if (terminal[column]) continue;
    for (let at = start[column]; at < start[column + 1]; at++)
      if (!terminal[row[at]]) sets.join(row[at], column);
  }
  const byRoot = new Map<number, Region>();
  const regionOf = (unknown: number): Region => {
    const root = sets.find(unknown);
    const region = byRoot.get(root) ?? { unknowns: [], ports: new Set(), entries: 0 };
    byRoot.set(root, region);
    return region;
  };
  for (let column = 0; column < size; column++) {
    const own = terminal[column] ? undefined : regionOf(column);
    own?.unknowns.push(column);
    if (own) own.entries += start[column + 1] - start[column];
    for (let at = start[column]; at < start[column + 1]; at++) {
      if (terminal[row[at]]) own?.ports.add(row[at]);
      else if (!own) regionOf(row[at]).ports.add(column);
    }
  }
  const least = Math.max(LEAST_REGION, leastPart(size));
  const all = [...byRoot.values()].filter(({ unknowns }) => unknowns.length >= least);
  return { terminal, all: all.sort((a, b) => b.entries - a.entries) };
}

/** The current of a voltage source has no diagonal entry, so it cannot be solved for without its nodes. */
export function lacksDiagonal({ pattern: { start, row } }: Equations, unknown: number): boolean {
  for (let at = start[unknown]; at < start[unknown + 1]; at++) if (row[at] === unknown) return false;
  return true;
}
