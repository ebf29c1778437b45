/** Many nets at once. Each is a shortest tree over its ends, and branches between the same two ends are one line. */
import type { Point, Rect } from '../engine/geometry';
import { countOf, formatNumber } from '../formats/numbers';
import type { Mark } from './marks';
import type { Colour } from './palette';
import type { NetLayer } from './survey';

/** Ends of one `id` are drawn at one point. */
export interface End extends Point {
  id: number;
}

export interface Wiring {
  ends: End[];
  weight?: number;
}

interface Link {
  points: [End, End];
  weight: number;
}

/** A net with more ends is a supply or a clock, and would hide the signals. */
const MOST_ENDS = 100;
const MOST_LINES = 3000;
/** So few can each be followed, and are drawn bolder. */
const FEW_LINES = 12;
/** The share of the view that the lines may darken. The view is taken to be `VIEW_PX` across. */
const INK = 0.2;
const VIEW_PX = 500;

/** `subject` says which nets were given, for the note. */
export function drawWiring(nets: Wiring[], view: Rect, subject: string, stroke: Colour): NetLayer {
  const signals = nets.filter(({ ends }) => ends.length <= MOST_ENDS);
  const links = linksOf(signals);
  const shown = links.sort((a, b) => b.weight - a.weight).slice(0, MOST_LINES);
  const heaviest = shown[0]?.weight ?? 1;
  const lightest = Math.min(shown.at(-1)?.weight ?? 1, heaviest / 2);
  const rankOf = ({ weight }: Link) => Math.log(weight / lightest) / Math.log(heaviest / lightest);
  const widthOf = (link: Link) => (heaviest === shown.at(-1)?.weight ? 1 : 1 + 2 * rankOf(link) ** 2);
  const side = Math.sqrt(view.w * view.h);
  const ink = shown.reduce((sum, link) => sum + widthOf(link) * Math.min(side, distance(...link.points)), 0);
  const fade = Math.min(0.6, Math.max(0.1, (INK * VIEW_PX * side) / ink));

  const weighted = nets.some(({ weight = 1 }) => weight !== 1);
  const meaning = `Nets; a thicker line is ${weighted ? 'more weight' : 'more of them'}`;
  const marks = shown.map((link): Mark => {
    const width = widthOf(link) + (shown.length <= FEW_LINES ? 1 : 0);
    const opacity = Math.min(0.85, fade * width);
    return { kind: 'line', points: link.points, stroke, width, opacity, meaning };
  });
  const large = nets.length - signals.length;
  const notes = [
    subject,
    shown.length < links.length &&
      `the ${formatNumber(shown.length)} heaviest of ${countOf(links.length, 'link')}`,
    large > 0 && `without ${countOf(large, 'net')} of over ${MOST_ENDS} ends`,
  ];
  return { marks, note: notes.filter(Boolean).join('; ') };
}

function linksOf(nets: Wiring[]): Link[] {
  const links = new Map<number, Link>();
  for (const { ends, weight = 1 } of nets) {
    if (weight <= 0) continue;
    for (const points of shortestTree(ends)) {
      const [a, b] = [points[0].id, points[1].id];
      if (a === b) continue;
      const pair = Math.min(a, b) * 2 ** 26 + Math.max(a, b);
      const link = links.get(pair);
      if (link) link.weight += weight;
      else links.set(pair, { points, weight });
    }
  }
  return [...links.values()];
}

/** By Prim's method. */
function shortestTree(ends: End[]): [End, End][] {
  const waiting = ends.slice(1).map((end): [End, End] => [ends[0], end]);
  const branches: [End, End][] = [];
  while (waiting.length > 0) {
    let nearest = 0;
    for (let at = 1; at < waiting.length; at++)
      if (distance(...waiting[at]) < distance(...waiting[nearest])) nearest = at;
    const [branch] = waiting.splice(nearest, 1);
    branches.push(branch);
    for (const other of waiting) if (distance(branch[1], other[1]) < distance(...other)) other[0] = branch[1];
  }
  return branches;
}

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
