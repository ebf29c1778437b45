import type { PlacedBlock } from '../../engine/floorplan/design';
import { asGiven, byComponent, isMovable, type MixedDesign } from '../../engine/macro/design';
import { formatName, joinLines } from '../lines';
import type { SourceFile } from '../source';
import type { MixedInput } from './input';

const OPENROAD = { N: 'R0', W: 'R90', S: 'R180', E: 'R270', FN: 'MY', FS: 'MX', FW: 'MXR90', FE: 'MYR90' };

export function writePl(design: MixedDesign, blocks: PlacedBlock[]): string {
  const placed = byComponent(design, blocks);
  const lines = design.components.flatMap(({ name, kind, at, orientation: given, fixed }, index) => {
    if (!placed[index] && kind !== 'pad') return [];
    const { x, y, orientation } = placed[index] ?? { x: 0, y: 0, ...at, orientation: given };
    return `${formatName(name)} ${x} ${y} : ${orientation}${fixed ? ' /FIXED' : ''}`;
  });
  return joinLines(['UCLA pl 1.0', '', ...lines]);
}

/** A backslash before anything but a letter or digit keeps Tcl from reading it. */
function tclWord(name: string): string {
  return name.replaceAll(/[^\w/.]/g, (character) => (character < ' ' ? '_' : `\\${character}`));
}

/** OpenROAD takes microns, and the names as DEF writes them. */
export function writeMacroTcl({ design, def }: MixedInput, blocks: PlacedBlock[], pinned: string[]): string {
  const microns = (value: number) => Number((value / (def?.unitsPerMicron ?? 1)).toFixed(6));
  const lines = byComponent(design, blocks).flatMap((block, index) => {
    if (!block || !(isMovable(design.components[index], 'macro') || pinned.includes(block.name))) return [];
    const { name, x, y, orientation } = block;
    return `place_macro -macro_name ${tclWord(name)} -location {${microns(x)} ${microns(y)}} -orientation ${OPENROAD[orientation]}`;
  });
  return joinLines(['# Macro placement for OpenROAD', ...lines]);
}

/** The input's own text, with only the placements changed. */
export function writeDef({ design, def }: MixedInput, blocks: PlacedBlock[], pinned: string[]): string {
  if (!def) throw new Error('the design was not read from DEF, so save it as .pl');
  const { text } = def.file;
  let copied = 0;
  const pieces = byComponent(design, blocks).flatMap((block, index) => {
    const { fixed } = design.components[index];
    if (!block || (fixed && !pinned.includes(block.name))) return [];
    const [from, to] = def.spans[index];
    const before = text.slice(copied, from) + (/^\s+/.exec(text.slice(from, to))?.[0] ?? ' ');
    copied = to;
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
