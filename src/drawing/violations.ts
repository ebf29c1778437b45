/** How a checker's findings are marked, so that none is lost for being small and none is told by colour alone. */
import { centreOf, type Rect } from '../engine/geometry';
import type { Box, Flag, Mark } from './marks';
import { ROLE_COLOURS } from './palette';

export interface Located {
  kind: string;
  names?: string[];
  at?: Rect;
}

/** Blocks are pale in both themes, so what lies on them keeps the light theme's colours. */
const { danger, paper } = ROLE_COLOURS;
/** A place narrower than this many pixels is ringed. */
const RINGED_BELOW = 8;

/** A missing block is drawn as such, and needs no flag. */
export function drawViolations(violations: Located[] = []): Flag[] {
  return violations.flatMap(({ kind, at }): Flag[] => {
    if (!at || kind === 'missing') return [];
    const crossed = kind === 'overlap';
    return [{ kind: 'flag', ...at, crossed, meaning: crossed ? 'Overlap' : 'Breaks a rule' }];
  });
}

export function drawMissing(place: Rect, name: string, item?: number): Box {
  return {
    kind: 'box',
    ...place,
    item,
    label: `${name} (missing)`,
    stroke: 'danger',
    width: 1.5,
    dashed: true,
    meaning: 'Missing',
  };
}

/** A flag in plain marks, at `scale` pixels to the unit. */
export function flagMarks({ x, y, w, h, crossed }: Flag, scale: number): Mark[] {
  const cased = (mark: Mark): Mark[] => [
    { ...mark, stroke: paper, width: 4 },
    { ...mark, stroke: danger, width: 2 },
  ];
  const box: Mark = { kind: 'box', x, y, w, h };
  const patch: Mark[] = crossed ? [{ ...box, fill: danger, opacity: 0.75 }] : [];
  const marks = [...cased(box), ...patch];
  if (Math.min(w, h) * scale < RINGED_BELOW)
    return [...marks, ...cased({ kind: 'dot', ...centreOf(box), radius: RINGED_BELOW })];
  const diagonal = (from: number, to: number): Mark => ({
    kind: 'line',
    points: [
      { x, y: from },
      { x: x + w, y: to },
    ],
    stroke: paper,
  });
  if (crossed) return [...marks, diagonal(y, y + h), diagonal(y + h, y)];
  const corner = { x: x + w, y: y + h };
  return [
    ...marks,
    { kind: 'dot', ...corner, radius: 6.5, fill: danger, stroke: paper },
    { kind: 'text', ...corner, text: '!', align: 'middle', fill: paper },
  ];
}
