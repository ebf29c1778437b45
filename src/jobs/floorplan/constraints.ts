/** Loaded only for a design that has constraints. */
import { findConflicts, type Conflict } from '../../engine/floorplan/constrained/obstacles';
import { toolkit } from '../../engine/floorplan/constrained/toolkit';
import type { Toolkit } from '../../engine/floorplan/search';
import type { Report } from '../../formats/diagnostic';
import { formatNumber } from '../../formats/numbers';
import { quoteAll } from '../../formats/wording';
import type { FloorplanModel } from './spec';

const CONFLICTS_LISTED = 10;

/** Reports what makes the constraints impossible, and returns what a search needs to keep them. */
export function prepareConstraints({ design, rules, places }: FloorplanModel, report: Report): Toolkit {
  const conflicts = report.failed ? [] : findConflicts(design, rules);
  for (const conflict of conflicts.slice(0, CONFLICTS_LISTED)) {
    const names = quoteAll(conflict.blocks.map((block) => design.blocks[block].name));
    report.error(places[conflict.blocks[0]] ?? { option: 'aspectRange' }, ...explain(conflict, names));
  }
  return toolkit;
}

function explain(conflict: Conflict, names: string): [message: string, fix: string] {
  switch (conflict.kind) {
    case 'no-whole-shape':
      return [
        `Block ${names} has no allowed shape with whole sides.`,
        'Correct its size, or widen its aspects.',
      ];
    case 'opposite-edges':
      return [`Block ${names} is too short to touch two opposite edges.`, 'Tie it to one of them.'];
    case 'no-place':
      return [
        `Block ${names} has no place that suits both its region and the edges.`,
        'Move or enlarge its region.',
      ];
    case 'fraction-edge':
      return [
        `Block ${names} must have whole corners, but its edge is not on a whole number.`,
        'Give the outline in whole numbers.',
      ];
    case 'fixed-off':
      return [`Block ${names} is fixed away from its edge or outside its region.`, 'Move it, or free it.'];
    case 'same-corner':
      return [`The blocks ${names} are tied to the same corner.`, 'Tie one of them elsewhere.'];
    case 'unequal-pair':
      return [
        `The pair ${names} cannot take the same size, so they cannot be mirror images.`,
        'Give both one size.',
      ];
    case 'parity':
      return [
        `The blocks ${names} cannot all be centred on one axis with whole corners.`,
        'Make their widths all odd or all even.',
      ];
    case 'fixed-asymmetric':
      return [
        `The fixed place of ${names} breaks the symmetry of the group.`,
        'Move or free the group’s fixed blocks.',
      ];
    case 'aspect':
      return [
        'No plan of these blocks can have an aspect in the range.',
        'Widen the range, or change the outline.',
      ];
    case 'edge-full':
      return [
        `The blocks ${names} need ${formatNumber(conflict.needed)} of the ${conflict.edge} edge, which is ${formatNumber(conflict.available)} long.`,
        'Tie fewer to it, or enlarge the outline.',
      ];
    case 'region-full':
      return [
        `The region of ${names} has room for ${formatNumber(conflict.available)}, but must hold ${formatNumber(conflict.needed)}.`,
        'Enlarge it.',
      ];
  }
}
