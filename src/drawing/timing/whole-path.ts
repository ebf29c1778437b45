/** A path of any length, folded into rows as text is, so that every name keeps its size. It is drawn in pixels. */
import type { Point } from '../../engine/geometry';
import type { Netlist } from '../../engine/timing/netlist';
import { textWidth } from '../labels';
import type { Drawing, Mark } from '../marks';
import type { Colour } from '../palette';
import { cellName, CONFLICT_LOOK, netCaption, PATH_LOOK, shortName, type Need } from './captions';
import { gateOutline, isBox } from './gate-symbols';

const GATE = { w: 30, h: 22 };
const LINE = 13;
/** Room at each side for the wire that goes on to the next row. */
const TURN = 8;
const ROW = GATE.h + 2 * LINE + 20;

/** `pin` is the one through which the edge came. */
type Hop = { net: number; pin?: string };

function describe(
  { netNames, driver, types, gateType, gateNames }: Netlist,
  { net, pin }: Hop,
  needs: Need[],
) {
  const type = pin === undefined ? undefined : types[gateType[driver[net]]];
  const own = needs.filter(({ gate }) => type && gate === gateNames[driver[net]]);
  const sides = [...new Set(own.map((need) => netCaption(netNames, need.net, own)))];
  const [name, cell] = [shortName(netNames[net]), type ? cellName(type) : 'start'];
  const inside = type && isBox(type) ? pin : undefined;
  const body = type ? Math.max(GATE.w, 8 + textWidth(inside ?? '')) : 0;
  const widest = Math.max(body + 6, ...[name, cell, ...sides].map((text) => textWidth(text)));
  return { net, type, name, cell, sides, inside, body, width: widest + (sides.length > 0 ? 28 : 14) };
}
type Stop = ReturnType<typeof describe>;

export function drawWholePath(netlist: Netlist, hops: Hop[], needs: Need[], width: number): Drawing {
  const rows: Stop[][] = [];
  let used = Infinity;
  for (const stop of hops.map((hop) => describe(netlist, hop, needs))) {
    if (used + stop.width > width - 2 * TURN) [used, rows[rows.length]] = [0, []];
    rows[rows.length - 1].push(stop);
    used += stop.width;
  }

  const marks: Mark[] = [];
  let top = 0;
  let wire: Point[] = [];
  for (const row of rows) {
    const y = top - LINE - 6 - GATE.h / 2;
    let left = TURN;
    if (wire.length > 0)
      wire.push({ x: width, y: wire[0].y }, { x: width, y: top + 2 }, { x: 0, y: top + 2 }, { x: 0, y });
    for (const stop of row) {
      const x = left + stop.width / 2;
      if (wire.length > 0)
        marks.push({
          kind: 'line',
          points: [...wire, { x: x - stop.body / 2, y }],
          ...PATH_LOOK,
          width: 1.5,
        });
      marks.push(...drawStop(stop, { x, y }));
      wire = [{ x: x + stop.body / 2, y }];
      left += stop.width;
    }
    top -= ROW + LINE * Math.max(...row.map(({ sides }) => sides.length));
  }
  return { bounds: { x: 0, y: top, w: width, h: -top }, marks };
}

function drawStop({ net, type, name, cell, sides, inside, body, width }: Stop, { x, y }: Point): Mark[] {
  const text = (words: string, level: number, fill: Colour): Mark => ({
    kind: 'text',
    text: words,
    x,
    y: level,
    align: 'middle',
    fill,
  });
  const below = (line: number) => y - GATE.h / 2 - LINE * (line + 0.65);
  const captions = [text(name, y + GATE.h / 2 + LINE * 0.6, 'ink'), text(cell, below(0), 'muted')];
  if (!type) return [{ kind: 'dot', x, y, radius: 4, fill: PATH_LOOK.stroke, item: net }, ...captions];
  const box = { x: x - body / 2, y: y - GATE.h / 2, w: body, h: GATE.h };
  const [edge, entry] = [x - width / 2 + 6, y - GATE.h / 3];
  const conflict = sides.flatMap((side, at): Mark[] => [
    {
      kind: 'line',
      points: [
        { x: box.x, y: entry },
        { x: edge, y: entry },
        { x: edge, y: below(at + 1) },
        { x: edge + 5, y: below(at + 1) },
      ],
      ...CONFLICT_LOOK,
      width: 1.5,
    },
    text(side, below(at + 1), CONFLICT_LOOK.stroke),
  ]);
  return [
    { kind: 'box', ...box, item: net },
    ...gateOutline(type, box).map((points): Mark => ({
      kind: 'line',
      points,
      stroke: PATH_LOOK.stroke,
      width: 1.5,
    })),
    ...(inside === undefined ? [] : [text(inside, y, 'ink')]),
    ...captions,
    ...conflict,
  ];
}
