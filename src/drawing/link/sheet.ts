/** Marks in pixels, measured down from the top, for the link's diagrams. */
import { textWidth } from '../labels';
import type { Box, Line, Mark, Text } from '../marks';
import type { Colour } from '../palette';

export const picoseconds = (ps: number) => `${Number(ps.toPrecision(ps < 1000 ? 3 : 6))} ps`;

/** The first of several wordings that is no wider than `room`. */
export function fitting(room: number, ...wordings: string[]): string {
  return wordings.find((text) => textWidth(text) + 2 <= room) ?? '';
}

export class Sheet {
  readonly marks: Mark[] = [];

  constructor(private readonly top: number) {}

  box([left, right]: number[], [top, bottom]: number[], style: Partial<Box>): void {
    if (right <= left) return;
    this.marks.push({
      kind: 'box',
      x: left,
      y: this.top - bottom,
      w: right - left,
      h: bottom - top,
      ...style,
    });
  }

  line(points: number[][], style: Partial<Line>): void {
    this.marks.push({ kind: 'line', points: points.map(([x, y]) => ({ x, y: this.top - y })), ...style });
  }

  text(text: string, x: number, y: number, align: Text['align'] = 'middle', fill: Colour = 'ink'): void {
    if (text) this.marks.push({ kind: 'text', text, x, y: this.top - y, align, fill });
  }
}
