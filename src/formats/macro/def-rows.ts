/** The rows of a DEF that cells stand on. Each kind that is left out gets a warning. */
import { isQuarterTurn, overlapArea } from '../../engine/geometry';
import { rowBox, type Row } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { countOf } from '../numbers';
import { quote } from '../wording';
import type { DefRow } from './def-contents';
import type { Library } from './read-lef';
import type { Words } from './words';

const MOST_ROWS = 1e5;

/** Without the technology's LEF, a site is as wide as a row's step and as high as the rows are apart. */
export function rowsOf(
  written: DefRow[],
  library: Library,
  scale: number,
  words: Words,
  report: Report,
): Row[] {
  const levels = [...new Set(written.map(({ y }) => y))].sort((a, b) => a - b);
  const pitch = levels.slice(1).reduce((least, y, at) => Math.min(least, y - levels[at]), Infinity);
  const lowest = [...library.masters.values()].reduce((least, { h }) => Math.min(least, h * scale), Infinity);
  const leftOut = new Map<string, { offset: number; count: number }>();
  const leaveOut = ({ offset }: DefRow, why: string) => {
    const { count = 0, offset: first = offset } = leftOut.get(why) ?? {};
    leftOut.set(why, { offset: first, count: count + 1 });
    return [];
  };
  const crowded = written.find(({ site, across, step }) => {
    const width = Math.round((library.sites.get(site)?.w ?? 0) * scale);
    return across > 1 && step?.x && step.x < width;
  });
  if (crowded)
    report.warn(
      words.place(crowded.offset, 1),
      `The STEP is less than the width of the site ${quote(crowded.site)}. The STEP is used.`,
    );
  const all = written.flatMap((source) => {
    const { site, x, y, orientation, across, up, step } = source;
    const size = library.sites.get(site);
    const height = Math.round(size ? size.h * scale : (up > 1 && step?.y) || Math.min(pitch, lowest));
    const siteWidth = (across > 1 && step?.x) || (size ? Math.round(size.w * scale) : (step?.x ?? 0));
    if (size?.kind === 'PAD') return leaveOut(source, `the site ${quote(site)} is for pads`);
    if (isQuarterTurn(orientation)) return leaveOut(source, 'cells cannot be turned by a quarter');
    if (across * up === 0) return leaveOut(source, 'there is no site');
    if (!(siteWidth > 0 && height > 0 && height < Infinity))
      return leaveOut(source, `neither a LEF file nor a STEP gives the size of the site ${quote(site)}`);
    if (up > MOST_ROWS)
      report.fail(words.place(source.offset, 1), `The limit is ${countOf(MOST_ROWS, 'row')}.`);
    return Array.from({ length: up }, (_, at) => ({
      source,
      row: { x, y: y + at * (step?.y || height), height, siteWidth, sites: Math.ceil(across), orientation },
    }));
  });
  const single = all.reduce((least, { row }) => Math.min(least, row.height), Infinity);
  const lower = all.filter(({ row }) => row.height < 2 * single).map(({ row }) => rowBox(row));
  const rows = all.flatMap(({ source, row }) =>
    row.height >= 2 * single && lower.some((box) => overlapArea(box, rowBox(row)) > 0)
      ? leaveOut(source, 'lower rows cover the same ground, and tall cells stand on those')
      : row,
  );
  for (const [why, { offset, count }] of leftOut)
    report.warn(words.place(offset, 1), `${countOf(count, 'row')} will be left out, as ${why}.`);
  return rows.sort((a, b) => a.y - b.y || a.x - b.x);
}
