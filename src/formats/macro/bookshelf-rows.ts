/** `.scl` of the GSRC Bookshelf. A row's settings come in any order, on any number of lines. */
import { boundsOf, type Orientation, type Rect } from '../../engine/geometry';
import { rowBox, type Row } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import { Headers } from '../floorplan/headers';
import { readOrientation } from '../floorplan/read-pl';
import { linesOf, type Line } from '../lines';
import type { Place, SourceFile } from '../source';

interface CoreRow {
  place: Place;
  y?: number;
  height?: number;
  siteWidth?: number;
  spacing?: number;
  orientation?: Orientation;
  /** Of each subrow. */
  origins: number[];
  sites: number[];
}

export function readRows(file: SourceFile, report: Report): Row[] {
  const headers = new Headers();
  const written: CoreRow[] = [];
  readEach(linesOf(file, 'KEY : VALUE'), report, (line) => {
    const start = line.accept(/CoreRow\b\s*:?/iy);
    if (start) {
      written.push({ place: start.place, origins: [], sites: [] });
      line.usage = 'CoreRow Horizontal';
      line.expect(/Horizontal\b/iy, '"Horizontal"');
    }
    const row = written.at(-1);
    if (row) while (!line.ended) readSetting(line, row);
    else if (!headers.accept(line)) line.refuse('"CoreRow Horizontal"');
  });
  const rows: Row[] = [];
  readEach(report.failed ? [] : written, report, (row) => {
    const { place, y, height, spacing, siteWidth = 1, orientation = 'N', origins, sites } = row;
    if (y === undefined || height === undefined)
      throw new Fault(place, 'The row has no Coordinate or no Height.', 'Give both.');
    if (origins.length === 0 || origins.length !== sites.length)
      throw new Fault(place, 'The row lacks a SubrowOrigin or its NumSites.', 'Give both for each subrow.');
    for (const [at, x] of origins.entries())
      if (sites[at] > 0)
        rows.push({ x, y, height, siteWidth: spacing || siteWidth, orientation, sites: sites[at] });
  });
  headers.compare({ rows: written.length }, report);
  return rows.sort((a, b) => a.y - b.y || a.x - b.x);
}

function readSetting(line: Line, row: CoreRow): void {
  const key = line.expect(
    /(Coordinate|Height|Site(width|spacing|orient|symmetry)|SubrowOrigin|NumSites|End)\b\s*:?/iy,
    'a row’s Coordinate, Height, Sitewidth, SubrowOrigin or NumSites',
  );
  const is = (name: string) => key.text.toLowerCase().startsWith(name);
  if (is('coordinate')) row.y = line.number('the row’s bottom');
  else if (is('height')) row.height = line.positive('the height');
  else if (is('sitewidth')) row.siteWidth = line.positive('the width of a site');
  else if (is('sitespacing')) row.spacing = Math.max(0, line.number('the spacing of sites'));
  else if (is('siteorient')) row.orientation = line.accept(/\d+/y) ? 'N' : readOrientation(line.name());
  else if (is('sitesymmetry')) line.accept(/((?!Site|Subrow|Num|Coord|Height|End)\w+\s*)+/iy);
  else if (is('subroworigin')) row.origins.push(line.number('the row’s left end'));
  else if (is('numsites')) row.sites.push(Math.ceil(line.number('the number of sites')));
}

/** Where rows begin later or end sooner than the core. */
export function notchesBeside(rows: Row[], core: Rect): Rect[] {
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
