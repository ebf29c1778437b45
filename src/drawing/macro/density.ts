import type { Rect } from '../../engine/geometry';
import type { Mark } from '../marks';

const MOST_BINS = 64;

/** The share of each bin that cells fill, each cell counted at its centre. Overfull bins are red. */
export function densityMarks(core: Rect, cells: Float32Array): Mark[] {
  const bins = Math.max(4, Math.min(MOST_BINS, Math.round(Math.sqrt(cells.length / 4 / 12))));
  const [w, h] = [core.w / bins, core.h / bins];
  const filled = new Float64Array(bins * bins);
  const binOf = (value: number) => Math.max(0, Math.min(bins - 1, Math.floor(value)));
  for (let at = 0; at < cells.length; at += 4) {
    const [column, row] = [
      binOf((cells[at] + cells[at + 2] / 2 - core.x) / w),
      binOf((cells[at + 1] + cells[at + 3] / 2 - core.y) / h),
    ];
    filled[row * bins + column] += (cells[at + 2] * cells[at + 3]) / (w * h);
  }
  return Array.from(filled, (share, bin): Mark => ({
    kind: 'box',
    x: core.x + (bin % bins) * w,
    y: core.y + Math.floor(bin / bins) * h,
    w,
    h,
    fill: share > 1.3 ? 'danger' : 'series0',
    opacity: Math.min(1, share / 1.3),
    meaning: share > 1.3 ? 'Over 130% full' : 'Cell density; stronger is fuller',
  }));
}
