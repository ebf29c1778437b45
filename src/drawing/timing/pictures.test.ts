import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { firstPaths } from '../../engine/timing/static/paths';
import { timeNetlist } from '../../engine/timing/static/timing';
import { read } from '../../formats/timing/test-support';
import { examplePath } from '../../testing/kiln-command';
import { dataPath, hasData } from '../../testing/shared-data';
import { ROLE_COLOURS } from '../palette';
import { placeLabels } from '../place-labels';
import { shortName } from './captions';
import { isBox } from './gate-symbols';
import { drawLogicWaves } from './logic-waves';
import { drawSchematic, stretchFor } from './schematic';
import { drawWholePath } from './whole-path';

const textOf = (path) => String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path));
const textsOf = ({ marks }) => marks.filter(({ kind }) => kind === 'text');

/** The words that are left once the drawing is fitted to the room. */
function written({ bounds, marks }, size): string[] {
  const scale = Math.min(size.width / bounds.w, size.height / bounds.h);
  const camera = { x: -scale * bounds.x, y: scale * (bounds.y + bounds.h), scale };
  const paint = (colour) => ROLE_COLOURS[colour] ?? colour;
  return placeLabels({ camera, size, paint }, marks).map(({ text }) => text);
}

function longestPath(paths: string[]) {
  const { netlist } = read(Object.fromEntries(paths.map((path) => [basename(path, '.gz'), textOf(path)])));
  const typeOf = (net) => netlist.types[netlist.gateType[netlist.driver[net]]];
  const [{ hops }] = firstPaths(timeNetlist(netlist), 'arrival', 1);
  return {
    netlist,
    typeOf,
    hops: hops.map(({ net, pin }) => ({ net, pin: pin < 0 ? undefined : typeOf(net).pins[pin] })),
  };
}

const DESIGNS = [
  [examplePath('timing/carry-skip.v')],
  [examplePath('timing/multiplier.bench')],
  ...(hasData('timing')
    ? [
        ['osu018/c432.v', 'osu018/osu018_stdcells.lib'],
        ['osu018/c6288.v', 'osu018/osu018_stdcells.lib'],
        ['sky130/gcd_sky130hd.v', 'sky130/sky130hd_tt.lib.gz'],
      ].map((names) => names.map((name) => dataPath('timing', name)))
    : []),
];

describe.each(DESIGNS.map((paths) => [basename(paths[0]), longestPath(paths)] as const))(
  '%s',
  (_, { netlist, typeOf, hops }) => {
    const nets = hops.map(({ net }) => net);

    test.each([330, 630])(
      'every name of every stretch can be read in %i pixels, and a box names its pins',
      (width) => {
        const room = { width, height: 260 };
        const stretch = stretchFor(netlist, nets, [], width);
        for (let first = 0; first + stretch < nets.length; first += 2) {
          const shown = nets.slice(first, first + stretch + 1);
          const drawing = drawSchematic(netlist, shown, [], room);
          const labels = drawing.marks.flatMap((mark) => (mark.kind === 'box' ? (mark.label ?? []) : []));
          expect(written(drawing, room).toSorted()).toEqual(labels.toSorted());
          const boxes = shown.slice(1).map(typeOf).filter(isBox);
          expect(labels).toEqual(
            expect.arrayContaining(boxes.flatMap(({ pins, output }) => [...pins, output])),
          );
        }
      },
    );

    test.each([330, 630])(
      'the whole path in %i pixels names every net, with no name over another',
      (width) => {
        const gate = netlist.driver[nets[2]];
        const needs = [{ net: nets[0], gate: netlist.gateNames[gate], value: true }];
        const drawing = drawWholePath(netlist, hops, needs, width);
        const names = nets.map((net) => shortName(netlist.netNames[net]));
        const seen = written(drawing, { width, height: drawing.bounds.h });
        expect(seen).toEqual(expect.arrayContaining([...names, `${names[0]} = 1`]));
        expect(seen).toHaveLength(textsOf(drawing).length);
      },
    );
  },
);

test('a wave has its value before and after, and times have their unit', () => {
  const glitch = [0, 1, 0].map((edge, at) => ({ time: at + 1, slew: 0, edge: edge as 0 | 1 }));
  const waves = [
    { net: 0, name: 'held', onPath: false, initial: 1, transitions: [] },
    { net: 1, name: 'y', onPath: true, initial: 0, transitions: glitch },
  ];
  const { heading, rows } = drawLogicWaves(waves, 3, { format: (time) => `${time} gates`, whole: true }, 900);
  const words = (drawing) => textsOf(drawing).map(({ text }) => text);
  expect(words(rows)).toEqual(['held', '1', '1', 'steady', 'y', '0', '1', '3 gates']);
  expect(words(heading)).toEqual(['0 gates', '1 gates', '2 gates', '3 gates', 'last edge']);
});
