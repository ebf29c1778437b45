/** A DEF's components, as their masters make them, and the regions that hold them. */
import type { Point, Rect } from '../../engine/geometry';
import type { Component, Region } from '../../engine/macro/design';
import { sum } from '../../engine/numeric';
import type { Def, DefComponent } from './def-contents';
import { matching } from './patterns';
import type { Master } from './read-lef';

/** These lie over other components. */
const OVERLAYS = ['COVER', 'RING', 'BUMP', 'VIRTUAL'];
const ROLES: Record<string, Component['role']> = { CORE: 'standard', PAD: 'io', CORNER: 'io', ENDCAP: 'io' };

/** In rows. A taller master is a block, whatever its CLASS says. */
const TALLEST_CELL = 8;

export function componentOf(
  entry: DefComponent,
  master: Master,
  scale: number,
  rowHeight: number,
): Component {
  const { name, at, orientation } = entry;
  const [w, h] = [Math.round(master.w * scale), Math.round(master.h * scale)];
  const isMacro = master.kind === 'BLOCK' || h > rowHeight;
  const kind = OVERLAYS.includes(master.kind) && at ? 'pad' : isMacro ? 'macro' : 'cell';
  const isFiller = master.kind === 'CORE' && ['SPACER', 'WELLTAP', 'FEEDTHRU'].includes(master.subkind);
  const isMisnamed = master.kind === 'CORE' && rowHeight > 0 && h > TALLEST_CELL * rowHeight;
  const role = isMisnamed ? undefined : isFiller ? 'filler' : ROLES[master.kind];
  const fixed = entry.fixed || kind === 'pad' || (at !== undefined && role === 'io');
  const component: Component = { name, kind, role, w, h, fixed, at, orientation, may: master.may };
  if (entry.halo && (isMacro || fixed)) {
    const { left, bottom, right, top, soft } = entry.halo;
    component.halo = { x: Math.max(left, right), y: Math.max(bottom, top) };
    component.keepOut = soft
      ? { x: -w / 2, y: -h / 2, w, h }
      : { x: -w / 2 - left, y: -h / 2 - bottom, w: left + w + right, h: bottom + h + top };
  }
  if (kind !== 'macro') return component;
  const signals = [...master.pins.values()].filter(({ isSignal }) => isSignal);
  const mean = (axis: keyof Point) => (scale * sum(signals.map((pin) => pin[axis]))) / signals.length;
  const scaled = (part: Rect) => ({
    x: scale * part.x,
    y: scale * part.y,
    w: scale * part.w,
    h: scale * part.h,
  });
  if (signals.length > 0) component.pinCentre = { x: mean('x'), y: mean('y') };
  if (master.parts) component.parts = master.parts.map(scaled);
  return component;
}

export function regionsOf(def: Def, known: DefComponent[], components: Component[]): Region[] {
  if (def.regions.length === 0) return [];
  const names = known.map(({ name }) => name);
  const indexOf = new Map(names.map((name, at) => [name, at]));
  const members = new Map(def.regions.map(({ name }) => [name, new Set<number>()]));
  known.forEach(({ region = '' }, at) => members.get(region)?.add(at));
  for (const { region = '', members: patterns } of def.groups)
    for (const pattern of patterns) {
      const index = indexOf.get(pattern);
      const found = index !== undefined ? [index] : pattern.includes('*') ? matching(pattern, names) : [];
      for (const member of found) members.get(region)?.add(member);
    }
  return def.regions.flatMap(({ name, boxes, type }) => {
    const own = [...(members.get(name) ?? [])].sort((a, b) => a - b);
    if (own.length === 0 && type !== 'fence') return [];
    const [macros, cells] = ['macro', 'cell'].map((kind) => own.filter((at) => components[at].kind === kind));
    const largest = boxes.reduce((a, b) => (b.w * b.h > a.w * a.h ? b : a));
    return { name, macros, cells, type, ...largest, ...(boxes.length > 1 && { parts: boxes }) };
  });
}
