/** Lengths as people read them: in µm where the `unit`, in metres, is known, and else as the file has them. */
import type { Rect } from '../../engine/geometry';
import { formatNumber } from '../numbers';

export function formatLength(length: number, unit: number | undefined): string {
  return unit ? `${formatNumber(length * unit * 1e6)} µm` : formatNumber(length);
}

export function formatArea(area: number, unit: number | undefined): string {
  return unit ? `${formatNumber(area * (unit * 1e6) ** 2)} µm²` : formatNumber(area);
}

export function formatSize({ w, h }: Rect, unit: number | undefined): string {
  return `${formatNumber(unit ? w * unit * 1e6 : w)} × ${formatLength(h, unit)}`;
}
