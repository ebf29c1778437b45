/** Bookshelf placement: `.nodes`, `.nets`, `.pl` and `.scl`. */
import { boundsOf, type Rect } from '../../engine/geometry';
import { NetBuilder, rowBox, type Component, type Row } from '../../engine/macro/design';
import { namedCompanions } from '../detect';
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import { Headers } from '../floorplan/headers';
import { readOrientation, readPl } from '../floorplan/read-pl';
import { linesOf } from '../lines';
import type { Token } from '../locate';
import { nameLookup } from '../names';
import { fileOf } from '../only-file';
import { baseName, extensionOf, stemOf, type Place, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import type { MixedInput } from './input';

export function readBookshelf(nodes: SourceFile, files: SourceFile[], report: Report): MixedInput {
  checkListed(files, report);
  const [scl, nets, pl] = (['scl', 'nets', 'pl'] as const).map((format) =>
    fileOf(files, [format], `.${format} file`, report),
  );
  if (!scl)
    report.fail({ file: nodes.name }, 'There are no rows to place the nodes in.', 'Open the .scl file too.');
  const rows = readRows(scl, report);
  const declared = readNodes(nodes, report);
  report.stopIfFailed();
  if (rows.length === 0)
    report.fail({ file: scl.name }, 'It holds no row.', 'Add a "CoreRow Horizontal" for each.');
  const indexOf = nameLookup(declared, 'node', report);
  const components = declared.map(({ component }) => component);
  for (const { name, x, y, orientation = 'N', fixed } of pl ? readPl(pl, report).positions : []) {
    const component = components.at(indexOf(name));
    if (component) Object.assign(component, { at: { x, y }, orientation, fixed: component.fixed || fixed });
  }
  report.stopIfFailed();

  const core = boundsOf(rows.map(rowBox));
  const tallest = rows.reduce((most, { height }) => Math.max(most, height), 0);
  const lost = declared.filter(({ component }) => component.fixed && !component.at);
  if (lost.length > 0)
    report.fail(
      lost[0].place,
      `The terminals ${quoteAll(lost.map(({ name }) => name))} have no position.`,
      'Give them one in the .pl file.',
    );
  for (const component of components) {
    const { w, h, fixed, at = core, kind } = component;
    const outside =
      at.x >= core.x + core.w || at.y >= core.y + core.h || at.x + w <= core.x || at.y + h <= core.y;
    // A terminal that is smaller than any cell is a pin, and blocks nothing.
    if (kind === 'pad' || (fixed && (outside || h < tallest / 2))) component.kind = 'pad';
    else if (h > tallest) component.kind = 'macro';
    else if (fixed) component.role = 'io';
  }
  const design = {
    name: stemOf(nodes.name),
    components,
    nets: nets ? readNets(nets, indexOf, report) : new NetBuilder().build(),
    rows,
    core,
    notches: notchesBeside(rows, core),
    blockages: [],
    regions: [],
    clusters: [],
  };
  return { design, file: nodes.name, lines: declared.map(({ place }) => place.line ?? 1) };
}

function checkListed(files: SourceFile[], report: Report): void {
  const key = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');
  const aux = fileOf(files, ['aux'], '.aux file', report);
  for (const name of aux ? namedCompanions(aux) : []) {
    if (files.some((file) => key(file.name) === key(name))) continue;
    const needed = ['nodes', 'nets', 'pl', 'scl'].includes(extensionOf(name));
    if (needed)
      report.error(
        { file: aux?.name, line: 1 },
        `${quote(name)} is named here, but is not among the files.`,
        'Open it together with this one.',
      );
  }
  report.stopIfFailed();
}

function readNodes(file: SourceFile, report: Report): { name: string; place: Place; component: Component }[] {
  const headers = new Headers();
  const may = { flipX: true, flipY: true, turn: false };
  const declared: ReturnType<typeof readNodes> = [];
  readEach(linesOf(file, 'NAME WIDTH HEIGHT [terminal]'), report, (line) => {
    if (headers.accept(line)) return;
    const { text: name, place } = line.name();
    const [w, h] = [line.number('the width'), line.number('the height')];
    const terminal = line.accept(/terminal(_NI)?\b/iy)?.text.toLowerCase();
    line.end();
    if (w < 0 || h < 0 || (!terminal && w * h === 0))
      throw new Fault(place, `${quote(name)} is ${w} by ${h}.`, 'Give it a width and a height above zero.');
    const kind = terminal === 'terminal_ni' ? 'pad' : 'cell';
    declared.push({
      name,
      place,
      component: { name, kind, w, h, fixed: terminal !== undefined, orientation: 'N', may },
    });
  });
  headers.compare(
    { nodes: declared.length, terminals: declared.filter(({ component }) => component.fixed).length },
    report,
  );
  return declared;
}

function readNets(file: SourceFile, indexOf: (name: Token) => number, report: Report) {
  const headers = new Headers();
  const builder = new NetBuilder();
  const counts = { nets: 0, pins: 0 };
  readEach(linesOf(file, 'NAME [B] [: X_OFFSET Y_OFFSET]'), report, (line) => {
    if (line.accept(/NetDegree\s*(:|(?=\s\d))/iy)) {
      line.usage = 'NetDegree : PINS [NAME]';
      line.number('the pin count');
      builder.close();
      counts.nets++;
    } else if (counts.nets > 0 || !headers.accept(line)) {
      if (counts.nets === 0) line.refuse('"NetDegree" before the first pin');
      const component = indexOf(line.name());
      line.accept(/[BIO]\b/iy);
      const [dx, dy] = line.accept(/:/y) ? [line.number('the offset'), line.number('the offset')] : [0, 0];
      line.end();
      builder.pin(component, dx, dy);
      counts.pins++;
    }
  });
  headers.compare(counts, report);
  return builder.build();
}

function readRows(file: SourceFile, report: Report): Row[] {
  const headers = new Headers();
  const rows: Row[] = [];
  let row: Partial<Row> = {};
  readEach(linesOf(file, 'KEY : VALUE'), report, (line) => {
    if (line.accept(/CoreRow\s+Horizontal\b/iy)) row = {};
    else if (line.accept(/End\b/iy) || line.accept(/Sitesymmetry.*/iy) || headers.accept(line)) return;
    else if (line.accept(/Coordinate\s*:/iy)) row.y = line.number('the row’s bottom');
    else if (line.accept(/Height\s*:/iy)) row.height = line.positive('the height');
    else if (line.accept(/Sitewidth\s*:/iy)) row.siteWidth ??= line.positive('the width of a site');
    else if (line.accept(/Sitespacing\s*:/iy)) row.siteWidth = line.positive('the spacing of sites');
    else if (line.accept(/Siteorient\s*:/iy))
      row.orientation = line.accept(/\d+/y) ? 'N' : readOrientation(line.name());
    else {
      const { place } = line.expect(
        /SubrowOrigin\s*:/iy,
        'a row’s Coordinate, Height, Sitewidth or SubrowOrigin',
      );
      const x = line.number('the row’s left end');
      line.expect(/NumSites\s*:/iy, '"NumSites"');
      const { y, height, siteWidth = 1, orientation = 'N' } = row;
      if (y === undefined || height === undefined)
        throw new Fault(place, 'The row has no Coordinate or no Height yet.', 'Give both above this line.');
      rows.push({
        x,
        y,
        height,
        siteWidth,
        orientation,
        sites: Math.ceil(line.positive('the number of sites')),
      });
    }
  });
  headers.compare({ rows: new Set(rows.map(({ y }) => y)).size }, report);
  return rows.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** Where rows begin later or end sooner than the core. */
function notchesBeside(rows: Row[], core: Rect): Rect[] {
  const levels = new Map<number, Rect>();
  for (const box of rows.map(rowBox)) levels.set(box.y, boundsOf([box, levels.get(box.y) ?? box]));
  const notches: Rect[] = [];
  for (const { x, y, w, h } of levels.values()) {
    for (const [from, to] of [
      [core.x, x],
      [x + w, core.x + core.w],
    ]) {
      if (to <= from) continue;
      const below = notches.findLast(
        (notch) => notch.x === from && notch.w === to - from && notch.y + notch.h === y,
      );
      if (below) below.h += h;
      else notches.push({ x: from, y, w: to - from, h });
    }
  }
  return notches;
}
