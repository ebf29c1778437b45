/**
 * Wirelength while the cells stand still. A net of macros and pads alone is measured exactly. Any other pulls each of
 * its macros towards the box of its other pins, and those pulls are added up into one table per unit and axis.
 */
import { clamp } from '../../numeric';
import { isMovable } from '../design';
import type { Placement } from '../placement';
import type { Floor } from './floor';
import type { Packer } from './packer';

const SAMPLES = 128;

export class WireCost {
  /** By axis, then `(SAMPLES + 1) × unit + sample`, across the core. */
  private readonly tables: Float64Array[];
  /** Exact nets: their fixed pins' left, right, bottom and top, their weight, and their units. */
  private readonly exact: { fixed: number[]; weight: number; units: number[] }[];
  private readonly core;

  constructor(placement: Placement, floor: Floor) {
    const { nets, components, core } = placement.design;
    this.core = core;
    const unitOf = new Map(
      floor.units.flatMap(({ macros }, unit) => macros.map((macro) => [macro, unit] as const)),
    );
    this.tables = [0, 1].map(() => new Float64Array((SAMPLES + 1) * floor.units.length));
    const exact = new Map<string, WireCost['exact'][number]>();
    for (let net = 0; net + 1 < nets.first.length; net++) {
      const members = [...nets.component.subarray(nets.first[net], nets.first[net + 1])];
      const units = [...new Set(members.flatMap((member) => unitOf.get(member) ?? []))].sort((a, b) => a - b);
      if (units.length === 0) continue;
      const others = members.filter((member) => !unitOf.has(member));
      const fixed = [placement.x, placement.y].flatMap((centre) => [
        others.reduce((least, member) => Math.min(least, centre[member]), Infinity),
        others.reduce((most, member) => Math.max(most, centre[member]), -Infinity),
      ]);
      const hasCells = others.some((member) => isMovable(components[member], 'cell'));
      if (others.length > 0 && (hasCells || units.length === 1)) {
        for (const unit of units) this.addPull(unit, fixed, 1 / units.length);
      }
      if (units.length < 2) continue;
      const ends = hasCells ? [Infinity, -Infinity, Infinity, -Infinity] : fixed;
      const key = [...units, ...ends].join();
      const entry = exact.get(key) ?? { fixed: ends, weight: 0, units };
      entry.weight += hasCells ? 1 - 1 / units.length : 1;
      exact.set(key, entry);
    }
    this.exact = [...exact.values()];
  }

  of({ x, y, w, h }: Packer): number {
    const { core, tables } = this;
    let total = 0;
    for (let unit = 0; unit < x.length; unit++) {
      total += sampled(tables[0], unit, (x[unit] + w[unit] / 2 - core.x) / core.w);
      total += sampled(tables[1], unit, (y[unit] + h[unit] / 2 - core.y) / core.h);
    }
    for (const { fixed, weight, units } of this.exact) {
      let left = fixed[0];
      let right = fixed[1];
      let bottom = fixed[2];
      let top = fixed[3];
      for (let at = 0; at < units.length; at++) {
        const px = x[units[at]] + w[units[at]] / 2;
        const py = y[units[at]] + h[units[at]] / 2;
        if (px < left) left = px;
        if (px > right) right = px;
        if (py < bottom) bottom = py;
        if (py > top) top = py;
      }
      total += weight * (right - left + top - bottom);
    }
    return total;
  }

  private addPull(unit: number, [left, right, bottom, top]: number[], weight: number): void {
    const { core, tables } = this;
    for (let sample = 0, at = (SAMPLES + 1) * unit; sample <= SAMPLES; sample++, at++) {
      const [x, y] = [core.x + (core.w * sample) / SAMPLES, core.y + (core.h * sample) / SAMPLES];
      tables[0][at] += weight * Math.max(0, left - x, x - right);
      tables[1][at] += weight * Math.max(0, bottom - y, y - top);
    }
  }
}

function sampled(table: Float64Array, unit: number, share: number): number {
  const place = share * SAMPLES;
  const below = clamp(place | 0, 0, SAMPLES - 1);
  const at = (SAMPLES + 1) * unit + below;
  return table[at] + (place - below) * (table[at + 1] - table[at]);
}
