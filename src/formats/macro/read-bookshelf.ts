/** A Bookshelf placement, as http://vlsicad.eecs.umich.edu/BK/ISPD06bench/BookshelfFormat.txt describes it. */
import { boundsOf, type Rect } from '../../engine/geometry';
import { asGiven, NetBuilder, rowBox, type Component, type MixedDesign } from '../../engine/macro/design';
import { NUMBER } from '../decimal';
import { namedCompanions } from '../detect';
import type { Report } from '../diagnostic';
import { readPl } from '../floorplan/read-pl';
import { nameLookup } from '../names';
import { fileOf } from '../only-file';
import { extensionOf, stemOf, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { readNets } from './bookshelf-nets';
import { readNodes, readShapes, type Node } from './bookshelf-nodes';
import { notchesBeside, readRows } from './bookshelf-rows';
import type { MixedInput } from './input';
import { fileKey } from './sort-files';

const MAX_DISPLACEMENT = new RegExp(String.raw`^[ \t]*MaxDisplacement\s*:\s*(${NUMBER})`, 'im');

export function readBookshelf(nodes: SourceFile, files: SourceFile[], report: Report): MixedInput {
  const [aux, scl, nets, pl, wts, shapes] = (['aux', 'scl', 'nets', 'pl', 'wts', 'shapes'] as const).map(
    (format) => fileOf(files, [format], `.${format} file`, report),
  );
  if (aux) checkListed(aux, files, pl, report);
  if (!scl)
    report.fail({ file: nodes.name }, 'There are no rows to place the nodes in.', 'Open the .scl file too.');
  const rows = readRows(scl, report);
  const declared = readNodes(nodes, report);
  report.stopIfFailed();
  if (rows.length === 0)
    report.fail({ file: scl.name }, 'It holds no row.', 'Add a "CoreRow Horizontal" for each.');
  const indexOf = nameLookup(declared, 'node', report);
  const components = declared.map(({ component }) => component);
  const lines = pl && /_NI/i.test(pl.text) ? pl.text.split('\n') : [];
  const repeated: string[] = [];
  for (const { name, x, y, orientation = 'N', fixed } of pl ? readPl(pl, report).positions : []) {
    const component = components.at(indexOf(name));
    if (!component) continue;
    if (component.at) repeated.push(name.text);
    Object.assign(component, { at: { x, y }, orientation, fixed: component.fixed || fixed });
    if (/FIXED_NI\b/i.test(lines[(name.place.line ?? 0) - 1] ?? '')) component.role = 'overlay';
  }
  report.stopIfFailed();
  if (repeated.length > 0)
    report.warn(
      { file: pl?.name },
      `It places ${quoteAll(repeated)} more than once. The last position is used.`,
    );
  checkNodes(declared, report);
  if (shapes) readShapes(shapes, components, indexOf, report);

  const core = boundsOf(rows.map(rowBox));
  const tallest = rows.reduce((most, { height }) => Math.max(most, height), 0);
  for (const component of components) classify(component, core, tallest);
  const design: MixedDesign = {
    name: stemOf(nodes.name),
    components,
    nets: nets ? readNets(nets, wts, components, indexOf, report) : new NetBuilder().build(),
    rows,
    core,
    notches: notchesBeside(rows, core),
    blockages: [],
    regions: [],
    clusters: [],
  };
  // NTHU's legalisation assignment gives it in sites.
  const reach = MAX_DISPLACEMENT.exec(aux?.text ?? '');
  if (reach) design.reach = Number(reach[1]) * rows[0].siteWidth;
  return { design, file: nodes.name, lines: declared.map(({ place }) => place.line ?? 1), repeated };
}

function classify(component: Component, core: Rect, rowHeight: number): void {
  const { x, y, w, h } = asGiven(component) ?? core;
  const outside = x >= core.x + core.w || y >= core.y + core.h || x + w <= core.x || y + h <= core.y;
  // A terminal that is smaller than any cell is a pin, and blocks nothing.
  if (component.role === 'overlay' || (component.fixed && (outside || component.h < rowHeight / 2)))
    component.kind = 'pad';
  else if (component.h > rowHeight) component.kind = 'macro';
  else if (component.fixed) component.role = 'io';
}

function checkNodes(nodes: Node[], report: Report): void {
  const lost = nodes.filter(({ component }) => component.fixed && !component.at);
  if (lost.length > 0)
    report.fail(
      lost[0].place,
      `The terminals ${quoteAll(lost.map(({ name }) => name))} have no position.`,
      'Give them one in the .pl file.',
    );
  for (const { name, place, component } of nodes)
    if (!component.fixed && component.w * component.h === 0)
      report.error(
        place,
        `${quote(name)} is ${component.w} by ${component.h}.`,
        'Give it a width and a height above zero.',
      );
}

function checkListed(aux: SourceFile, files: SourceFile[], pl: SourceFile | undefined, report: Report): void {
  for (const name of namedCompanions(aux)) {
    if (files.some((file) => fileKey(file.name) === fileKey(name))) continue;
    const [place, ending] = [{ file: aux.name, line: 1 }, extensionOf(fileKey(name))];
    const message = `${quote(name)} is named here, but is not among the files.`;
    const fix = 'Open it together with this one.';
    if (ending === 'pl' && pl) report.warn(place, `${message} ${quote(pl.name)} takes its place.`);
    else if (['node', 'nodes', 'nets', 'pl', 'scl'].includes(ending)) report.error(place, message, fix);
    else if (ending === 'shapes') report.warn(place, `${message} Every node counts as a rectangle.`, fix);
  }
  report.stopIfFailed();
}
