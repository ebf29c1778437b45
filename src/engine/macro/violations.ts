import { MAX_VIOLATIONS } from '../floorplan/violations';
import type { Rect } from '../geometry';

/** Only a reader can find a name that is `repeated` or `unknown`, or a changed `shape`. */
export const MACRO_VIOLATION_KINDS = [
  'unknown',
  'repeated',
  'shape',
  'moved',
  'missing',
  'overlap',
  'outside',
  'halo',
  'blockage',
  'region',
  'fence',
  'orientation',
  'off-row',
  'displaced',
] as const;

export interface MacroViolation {
  kind: (typeof MACRO_VIOLATION_KINDS)[number];
  names: string[];
  /** Where to mark it. */
  at?: Rect;
}

/** Counts all violations, and lists some of every kind, so that a flood of one does not hide the others. */
export class ViolationList {
  count = 0;
  private readonly byKind = Object.fromEntries(
    MACRO_VIOLATION_KINDS.map((kind) => [kind, [] as MacroViolation[]]),
  );

  hasRoom(kind: MacroViolation['kind']): boolean {
    return this.byKind[kind].length < MAX_VIOLATIONS;
  }

  add(kind: MacroViolation['kind'], names: string[], at?: Rect): void {
    this.count++;
    if (this.hasRoom(kind))
      this.byKind[kind].push({ kind, names, ...(at && { at: { x: at.x, y: at.y, w: at.w, h: at.h } }) });
  }

  listed(): MacroViolation[] {
    const lists = Object.values(this.byKind);
    const shares = new Map<MacroViolation[], number>();
    let room = MAX_VIOLATIONS;
    for (const [done, list] of lists.toSorted((a, b) => a.length - b.length).entries()) {
      const share = Math.min(list.length, Math.floor(room / (lists.length - done)));
      shares.set(list, share);
      room -= share;
    }
    return lists.flatMap((list) => list.slice(0, shares.get(list)));
  }
}
