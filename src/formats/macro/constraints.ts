/** What the user adds to a design: blockages, regions, clusters and pinned macros. */
import * as z from 'zod/mini';
import { ORIENTATIONS } from '../../engine/geometry';
import type { MixedDesign } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { readJson } from '../json';
import type { SourceFile } from '../source';
import { didYouMean, quote } from '../wording';
import { matching } from './patterns';

const point = { x: z.number(), y: z.number() };
const box = { ...point, w: z.number().check(z.positive()), h: z.number().check(z.positive()) };
const group = { name: z._default(z.string(), ''), macros: z.array(z.string()) };
const list = <Item extends z.ZodMiniType>(item: Item) => z._default(z.array(item), []);

const schema = z.strictObject({
  blockages: list(z.object(box)),
  regions: list(z.object({ ...group, ...box })),
  clusters: list(z.object(group)),
  pinned: list(z.object({ name: z.string(), ...point, orientation: z._default(z.enum(ORIENTATIONS), 'N') })),
});

export type MacroConstraints = z.infer<typeof schema>;

export const NO_CONSTRAINTS: MacroConstraints = { blockages: [], regions: [], clusters: [], pinned: [] };

const EXAMPLE =
  '{"blockages": [{"x": 0, "y": 0, "w": 50, "h": 20}], "clusters": [{"name": "cache", "macros": ["ram*"]}]}';

/** Adds them to the design, and returns them as they are written. */
export function applyConstraints(file: SourceFile, design: MixedDesign, report: Report): MacroConstraints {
  const { value, placeOf } = readJson(file, schema, EXAMPLE, report);
  const macros = [...design.components.keys()].filter((index) => design.components[index].kind === 'macro');
  const names = macros.map((macro) => design.components[macro].name);
  const find = (pattern: string, ...path: (string | number)[]) => {
    const found = matching(pattern, names);
    if (found.length === 0)
      report.error(
        placeOf(...path),
        `There is no macro named ${quote(pattern)}.`,
        didYouMean(pattern, names) ?? 'Remove it.',
      );
    return found.map((at) => macros[at]);
  };
  const membersOf = (kind: 'regions' | 'clusters') => {
    const taken = new Set(design[kind].flatMap((each) => each.macros));
    return value[kind].map(({ macros: patterns }, at) => {
      const members = [
        ...new Set(patterns.flatMap((pattern, index) => find(pattern, kind, at, 'macros', index))),
      ];
      const again = members.find((member) => taken.size === taken.add(member).size);
      if (again !== undefined)
        report.error(
          placeOf(kind, at),
          `${quote(design.components[again].name)} is in two ${kind}.`,
          'Leave it in one.',
        );
      return members;
    });
  };
  design.blockages.push(...value.blockages);
  design.regions.push(
    ...membersOf('regions').map((members, at) => ({ ...value.regions[at], macros: members })),
  );
  design.clusters.push(
    ...membersOf('clusters').map((members, at) => ({ ...value.clusters[at], macros: members })),
  );
  design.clusters.forEach(({ macros: members }, at) => {
    const regions = design.regions.filter((region) =>
      members.some((member) => region.macros.includes(member)),
    );
    if (regions.length > 1)
      report.error(placeOf('clusters', at), 'This cluster has macros of two regions.', 'Split it.');
  });
  const { grid } = design;
  const onGrid = (length: number) => (grid ? grid * Math.round(length / grid) : length);
  value.pinned.forEach(({ name, x, y, orientation }, at) => {
    const corner = { x: onGrid(x), y: onGrid(y) };
    if (corner.x !== x || corner.y !== y)
      report.warn(
        placeOf('pinned', at),
        `This is off the manufacturing grid, so ${corner.x}, ${corner.y} is used.`,
      );
    for (const macro of find(name, 'pinned', at, 'name'))
      Object.assign(design.components[macro], { at: corner, orientation, fixed: true });
  });
  return value;
}
