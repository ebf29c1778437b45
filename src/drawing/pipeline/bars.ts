import type { Size } from '../../engine/geometry';
import {
  cyclesFor,
  delayOf,
  flipFlopsPerPath,
  idealFlipFlops,
  type PathGraph,
  type Pipelining,
} from '../../engine/pipeline/graph';
import { countOf } from '../../formats/numbers';
import { fitLabel } from '../labels';
import type { Drawing, Mark } from '../marks';
import { BAR_LOOKS } from './looks';
import { cutAtFlipFlops, packed, type Piece } from './pieces';

const ROW = { most: 76, least: 38 };
const BAR_HEIGHT = 28;
/** Of a line of text: the caption above a bar, and the names below a narrow one. */
const LINE = 13;
const AXIS = 16;
/** Pixels that a cycle needs for its number to be written, and for names to fit within the bar. */
const NUMBERED_CYCLE = 18;
const NAMED_CYCLE = 70;

export function leastHeight({ paths }: PathGraph): number {
  return paths.length * ROW.least + AXIS;
}

export function mostCycles(graph: PathGraph, design: Pipelining | undefined): number {
  const flipFlops = design ? flipFlopsPerPath(graph, design) : idealFlipFlops(graph);
  return Math.max(...graph.paths.map(({ loop }, path) => flipFlops[path] + (loop ? 0 : 1)));
}

/** Each path as a bar cut into clock cycles; what stays empty is slack. With no design, the ideal bound. */
export function drawBars(
  graph: PathGraph,
  design: Pipelining | undefined,
  room: Size,
  most = mostCycles(graph, design),
  stressed?: number,
): Drawing {
  const bars = graph.paths.map((path) =>
    design ? cutAtFlipFlops(graph, design, path) : packed(graph, path),
  );
  const cycle = room.width / most;
  const row = Math.max(ROW.least, Math.min(ROW.most, (room.height - AXIS) / bars.length));
  const namesBelow = cycle < NAMED_CYCLE;
  const h = Math.min(BAR_HEIGHT, row - (namesBelow ? 2 * LINE + 7 : LINE + 5));
  const marks: Mark[] = [];

  bars.forEach(({ pieces, cycles }, index) => {
    const path = graph.paths[index];
    const y = -index * row - LINE - h - 1;
    const extra = cycles - cyclesFor(delayOf(graph, path) / graph.period);
    const text = `${path.name}: ${countOf(cycles, 'cycle')}${extra > 0 ? `, ${extra} above ideal` : ''}`;
    if (index === stressed)
      marks.push({ kind: 'box', x: -4, y: -(index + 1) * row + 2, w: room.width + 8, h: row, fill: 'wash' });
    marks.push(
      { kind: 'text', x: 0, y: y + h + 8, text, align: 'start', priority: 2 },
      { ...BAR_LOOKS.slack, y, w: cycles * cycle, h },
    );
    for (const { edge, start, length } of pieces.filter((piece) => piece.length > 1e-9)) {
      const box = { x: start * cycle, y, w: length * cycle, h };
      const { name, kind } = graph.edges[edge];
      const label = namesBelow || fitLabel(name, box.w, h)?.upright ? undefined : name;
      marks.push({ ...BAR_LOOKS[kind], ...box, item: edge, label, stroke: 'paper' });
    }
    for (let tick = path.loop ? 1 : 0; tick <= cycles && cycle > 3; tick++) {
      const points = [y - 1, y + h + 1].map((end) => ({ x: tick * cycle, y: end }));
      const register = !path.loop && (tick === 0 || tick === cycles);
      marks.push({ ...BAR_LOOKS.flipFlop, points, ...(register && { stroke: 'muted', width: 1 }) });
    }
    if (namesBelow) marks.push(...blockNames(graph, pieces, cycle, y - 8));
  });

  const bottom = -bars.length * row - AXIS;
  const figure = { kind: 'text', y: bottom + 5, fill: 'muted' } as const;
  for (let number = 1; number <= most; number += Math.ceil(NUMBERED_CYCLE / cycle))
    marks.push({
      ...figure,
      x: (number - 0.5) * cycle,
      text: number === 1 ? 'cycle 1' : String(number),
      align: 'middle',
    });
  return { bounds: { x: 0, y: bottom, w: room.width, h: -bottom }, marks };
}

/** One under each block, however many cycles it takes. Where they crowd, the slower block keeps its name. */
function blockNames({ edges }: PathGraph, pieces: Piece[], cycle: number, y: number): Mark[] {
  const spans: Piece[] = [];
  for (const piece of pieces.filter(({ length }) => length > 1e-9)) {
    const last = spans.at(-1);
    if (last?.edge === piece.edge) last.length = piece.start + piece.length - last.start;
    else spans.push({ ...piece });
  }
  return spans
    .filter(({ edge }) => edges[edge].kind === 'block')
    .map(({ edge, start, length }) => ({
      kind: 'text',
      x: (start + length / 2) * cycle,
      y,
      text: edges[edge].name,
      align: 'middle',
      fill: 'muted',
      size: 9,
      item: edge,
      priority: length / (1 + length),
    }));
}
