import type { PlacedBlock } from '../../engine/floorplan/design';
import { asGiven, byComponent, type MixedDesign } from '../../engine/macro/design';
import { formatName, joinLines } from '../lines';
import type { SourceFile } from '../source';
import type { MixedInput } from './input';

export { whyTclIsEmpty, writeMacroTcl } from './write-tcl';

export function writePl(design: MixedDesign, blocks: PlacedBlock[]): string {
  const placed = byComponent(design, blocks);
  const lines = design.components.flatMap(({ name, kind, role, at, orientation: given, fixed }, index) => {
    if (!placed[index] && kind !== 'pad') return [];
    const { x, y, orientation } = placed[index] ?? { x: 0, y: 0, ...at, orientation: given };
    return `${formatName(name)} ${x} ${y} : ${orientation}${fixed ? ' /FIXED' : ''}${role === 'overlay' ? '_NI' : ''}`;
  });
  return joinLines(['UCLA pl 1.0', '', ...lines]);
}

/** The input's own text, with only the placements changed. */
export function writeDef({ design, def }: MixedInput, blocks: PlacedBlock[], pinned: string[]): string {
  if (!def) throw new Error('the design was not read from DEF, so save it as .pl');
  const { text } = def.file;
  let copied = 0;
  const pieces = byComponent(design, blocks).flatMap((block, index) => {
    const { name, kind, fixed, at } = design.components[index];
    if (kind === 'pad' || (fixed && !pinned.includes(name)) || (!block && !at)) return [];
    const [from, to] = def.entries[index].span;
    const before = text.slice(copied, from) + (/^\s+/.exec(text.slice(from, to))?.[0] ?? ' ');
    copied = to;
    if (!block) return `${before}+ UNPLACED`;
    return `${before}+ ${fixed ? 'FIXED' : 'PLACED'} ( ${Math.round(block.x)} ${Math.round(block.y)} ) ${block.orientation}`;
  });
  return pieces.join('') + text.slice(copied);
}

export function writeBookshelf(design: MixedDesign): SourceFile[] {
  const { name, components, nets, rows } = design;
  const netLines = Array.from(nets.first.subarray(1), (end, net) => [
    `NetDegree : ${end - nets.first[net]}`,
    ...Array.from(nets.component.subarray(nets.first[net], end), (component, at) => {
      const [dx, dy] = [nets.dx, nets.dy].map((offsets) => offsets[nets.first[net] + at]);
      return `${formatName(components[component].name)} B${dx || dy ? ` : ${dx} ${dy}` : ''}`;
    }),
  ]);
  const rowLines = rows.map(
    ({ x, y, height, siteWidth, sites, orientation }) =>
      `CoreRow Horizontal\n Coordinate : ${y}\n Height : ${height}\n Sitespacing : ${siteWidth}\n Siteorient : ${orientation}\n SubrowOrigin : ${x} NumSites : ${sites}\nEnd`,
  );
  const nodeLines = components.map(
    (each) => `${formatName(each.name)} ${each.w} ${each.h}${each.fixed ? ' terminal' : ''}`,
  );
  const given = components.flatMap((each) => (each.kind !== 'pad' && asGiven(each)) || []);
  return [
    { name: `${name}.nodes`, text: joinLines(['UCLA nodes 1.0', ...nodeLines]) },
    { name: `${name}.nets`, text: joinLines(['UCLA nets 1.0', ...netLines.flat()]) },
    { name: `${name}.pl`, text: writePl(design, given) },
    { name: `${name}.scl`, text: joinLines(['UCLA scl 1.0', ...rowLines]) },
  ];
}
