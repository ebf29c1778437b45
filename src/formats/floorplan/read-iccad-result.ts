/** The result file of problem D of the 2023 CAD Contest at ICCAD: each soft module as a polygon. */
import { boundsOf, type Point } from '../../engine/geometry';
import { readEach } from '../fault';
import type { Line } from '../lines';
import type { Token } from '../locate';
import { quoteAll } from '../wording';
import { emptyContents, readPoint, sideBetween, type ClaimEntry, type Reader } from './contents';
import { Headers } from './headers';
import { readClaim, readHead, type HeadLine } from './read-results';

interface Polygon {
  name: Token;
  count: number;
  corners: Point[];
}

const POLYGON_USAGE = 'NAME CORNERS, and then a line of X Y for each corner';

export const readIccadResult: Reader = (file, report) => {
  const claims: ClaimEntry[] = [];
  const headers = new Headers(/SOFTMODULE\b/iy);
  const readFigure = (line: Line) => {
    line.expect(/HPWL\b\s*[:=]?/iy, 'HPWL');
    claims.push(readClaim(line, 'hpwl', 'the wirelength'));
  };
  const head: HeadLine[] = [
    ['HPWL N', readFigure],
    ['SOFTMODULE COUNT', (line) => headers.accept(line) || line.refuse('SOFTMODULE')],
  ];
  const polygons: Polygon[] = [];
  readEach(readHead(file, head, POLYGON_USAGE, report), report, (line) => {
    // After one fault it is not known which lines are corners.
    report.stopIfFailed();
    const last = polygons.at(-1);
    if (last && last.corners.length < last.count) last.corners.push(readPoint(line));
    else polygons.push({ name: line.name(), count: line.positive('the number of corners'), corners: [] });
    line.end();
  });
  report.stopIfFailed();
  const last = polygons.at(-1);
  if (last && last.corners.length < last.count)
    report.fail(
      last.name.place,
      `The file ends after ${last.corners.length} of these ${last.count} corners.`,
      'Check that it is whole.',
    );
  const others = polygons.filter(({ corners }) => !isRectangle(corners)).map(({ name }) => name);
  if (others.length > 0) {
    const message = `Kiln reads only rectangles, and so cannot judge this plan. Other shapes: ${quoteAll(others.map(({ text }) => text))}.`;
    report.fail(others[0].place, message, 'Use the contest’s own checker.');
  }
  headers.compare({ '': polygons.length }, report);
  const positions = polygons.map(({ name, corners }) => {
    const { x, y, w, h } = boxOf(corners);
    return { name, x, y, size: { width: sideBetween(0, w), height: sideBetween(0, h) } };
  });
  return { ...emptyContents(), positions, claims, rule: 'iccad' };
};

function boxOf(corners: Point[]) {
  return boundsOf(corners.map((corner) => ({ ...corner, w: 0, h: 0 })));
}

/** It fills its bounding box, by the shoelace formula. Corners along a side do no harm. */
function isRectangle(corners: Point[]): boolean {
  const { y: bottom, w, h } = boxOf(corners);
  const area = corners.reduce((sum, { x, y }, index) => {
    const next = corners[(index + 1) % corners.length];
    return sum + (next.x - x) * ((y + next.y) / 2 - bottom);
  }, 0);
  return w * h > 0 && Math.abs(Math.abs(area) / (w * h) - 1) < 1e-12;
}
