/** What floorplanning needs besides the paths: the blocks' sizes and the wires' ends. */
import { constraintsOf, type Block, type Design } from '../../engine/floorplan/design';
import type { Link } from '../../engine/pipeline/core';
import type { Path } from '../../engine/pipeline/graph';
import type { Report } from '../diagnostic';
import { softShape } from '../floorplan/contents';
import { readDesign } from '../floorplan/read-design';
import { nameLookup } from '../names';
import type { SourceFile } from '../source';
import { warnOfOneSided } from '../table/measures';
import { convertLength } from '../table/units';
import { quote, quoteAll } from '../wording';
import type { LocatedDocument } from './document';

/** Of a block given by its area. */
const MAX_ASPECT = 3;

/** The blocks of the paths, then any others of the block list in `listFiles`, each enlarged by the margin. */
export function readCoreDesign(
  document: LocatedDocument,
  paths: Path[],
  listFiles: SourceFile[],
  margin: number,
  report: Report,
): { design: Design; links: Link[] } {
  const blocks = readBlocks(document, listFiles, report).map((block) => enlarged(block, 1 + margin));
  const links = readLinks(document, paths, blocks, report);
  const nets = links.map(({ edge, from, to }) => ({
    name: document.value.edges[edge].name,
    pins: [from, to].map((block) => ({ block, dx: 0, dy: 0 })),
    pads: [],
  }));
  return { design: { name: 'core', blocks, pads: [], nets }, links };
}

function readBlocks(document: LocatedDocument, listFiles: SourceFile[], report: Report): Block[] {
  const { value, placeOf } = document;
  const list = listFiles.length > 0 ? readDesign(listFiles, report).design : undefined;
  if (
    list &&
    (list.nets.length > 0 || list.pads.length > 0 || list.outline || list.blocks.some(({ fixed }) => fixed))
  )
    report.warn(
      { file: listFiles[0].name },
      'Only the sizes of these blocks are used: no net, pad, outline or fixed place.',
    );
  const constraints = list ? constraintsOf(list, list) : [];
  if (constraints.length > 0)
    report.warn(
      { file: listFiles[0].name },
      `Only the sizes of these blocks are used, without ${constraints.join(', or ')}.`,
    );
  const listed = new Map(list?.blocks.map((block) => [block.name, block]));
  const convert = converter(document, list, report);
  const blocks = value.edges.flatMap(({ name, kind, ...size }, edge): Block[] => {
    const [width, height, area] = [convert(size.width, 1), convert(size.height, 1), convert(size.area, 2)];
    if (kind === 'wire') return [];
    const known = listed.get(name);
    listed.delete(name);
    if (known && (width ?? height ?? area) !== undefined)
      report.warn(placeOf('edges', edge, 'name'), `The size of ${quote(name)} is taken from the block list.`);
    if (known) return [known];
    if (width && height) return [{ name, width, height, rotatable: true, fixed: false }];
    if (area && !width && !height)
      return [{ name, ...softShape(area, 1 / MAX_ASPECT, MAX_ASPECT), fixed: false }];
    report.error(
      placeOf('edges', edge, 'name'),
      `Block ${quote(name)} has no size to floorplan with.`,
      'Give it a width and a height, or an area alone, here or in a block list.',
    );
    return [];
  });
  report.stopIfFailed();
  if (blocks.length + listed.size === 0)
    report.fail(placeOf('edges'), 'There is no block to place.', 'Add one.');
  return [...blocks, ...listed.values()];
}

/** Brings a size in the table of edges to the unit of the block list. JSON is in that unit already. */
function converter({ value, placeOf, table }: LocatedDocument, list: Design | undefined, report: Report) {
  const sized = value.edges.findIndex(({ width, area }) => width ?? area);
  if (table && list && sized >= 0) {
    const text = value.edges[sized].width ? 'width' : 'area';
    warnOfOneSided({ text, place: placeOf('edges', sized, text) }, table.unit, list, report);
  }
  const [from, to] = [table?.unit, list?.unit];
  return (size: number | undefined, dimension: number) =>
    size && from && to ? convertLength(size, from, to, dimension) : size;
}

function enlarged({ name, width, height, soft, rotatable }: Block, factor: number): Block {
  const side = Math.sqrt(factor);
  const area = soft && { ...soft, area: soft.area * factor };
  return { name, width: width * side, height: height * side, soft: area, rotatable, fixed: false };
}

/** An end that is not given is the block beside the wire on its paths. A wire with a loose end keeps its delay. */
function readLinks(
  { value, placeOf }: LocatedDocument,
  paths: Path[],
  blocks: Block[],
  report: Report,
): Link[] {
  const blockNamed = nameLookup(blocks, 'block', report);
  const beside = value.edges.map(() => ({ from: new Set<string>(), to: new Set<string>() }));
  for (const { edges, loop } of paths) {
    for (let at = loop ? 0 : 1; at < edges.length; at++) {
      const [before, after] = [edges[(at || edges.length) - 1], edges[at]];
      if (value.edges[before].kind === 'block') beside[after].from.add(value.edges[before].name);
      if (value.edges[after].kind === 'block') beside[before].to.add(value.edges[after].name);
    }
  }
  const links = value.edges.flatMap((wire, edge): Link[] => {
    if (wire.kind === 'block') return [];
    const place = placeOf('edges', edge, 'name');
    const [from, to] = (['from', 'to'] as const).map((end) => {
      const given = wire[end];
      if (given !== undefined) return blockNamed({ text: given, place: placeOf('edges', edge, end) });
      const names = [...beside[edge][end]];
      if (names.length > 1)
        report.error(
          place,
          `Wire ${quote(wire.name)} runs ${end} ${quoteAll(names)}.`,
          `Choose one with "${end}", or split it.`,
        );
      return names.length > 0 ? blockNamed({ text: names[0], place }) : undefined;
    });
    if (from !== undefined && to !== undefined) return [{ edge, from, to }];
    report.warn(
      place,
      `Wire ${quote(wire.name)} does not join two blocks, so the plan does not set its delay.`,
      'Give it "from" and "to".',
    );
    return [];
  });
  report.stopIfFailed();
  return links;
}
