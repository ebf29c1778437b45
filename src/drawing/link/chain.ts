/** The link from sender to receiver, with the bits that each stage loses. */
import { reciprocal, type Link } from '../../engine/link/link';
import type { Loss } from '../../engine/link/losses';
import { indices, sum } from '../../engine/numeric';
import { formatNumber } from '../../formats/numbers';
import type { Mark } from '../marks';
import { ELEMENT_COLOURS } from './charts';
import { fitting, picoseconds, Sheet } from './sheet';

export interface LinkScene {
  link: Link;
  ghz: number;
  losses: Loss[];
  /** Whether the link meets its target at this clock. */
  reliable: boolean;
}

export const CHAIN_HEIGHT = 76;
const ROWS = { share: 5, arrow: 12, top: 25, wire: 36, bottom: 47, clock: 55, caption: 65 };
const HALF_WIDTHS = { end: 27, middle: 11 };
const LEAST_PITCH = 58;

/** To two digits. Below one in 10¹⁸, the least target there is, nothing is left to tell. */
export function formatShare(share: number): string {
  if (share < 1e-18) return '0';
  return share < 1e-5 ? share.toExponential(0) : `${Number((100 * share).toPrecision(2))}%`;
}

/** The first and last stage of each box. Those for which there is no room share one. */
function groupsOf(stages: number, places: number): [number, number][] {
  const alone = (stage: number): [number, number] => [stage, stage];
  if (stages <= places) return indices(stages).map((at) => alone(at + 1));
  const before = Math.ceil((places - 1) / 2);
  const after = places - 1 - before;
  return [
    ...indices(before).map((at) => alone(at + 1)),
    [before + 1, stages - after],
    ...indices(after).map((at) => alone(stages - after + at + 1)),
  ];
}

export function drawChain({ link, ghz, losses, reliable }: LinkScene, width: number, top: number): Mark[] {
  const sheet = new Sheet(top);
  const { end, middle } = HALF_WIDTHS;
  const span = width - 4 * end + 2 * middle;
  const groups = groupsOf(link.stages, Math.max(3, Math.floor(span / LEAST_PITCH)));
  const pitch = span / groups.length;
  const colour = ELEMENT_COLOURS[link.element];
  const element = (name: string, left: number, right: number, dashed = false) => {
    const x = (left + right) / 2;
    sheet.box([left, right], [ROWS.top, ROWS.bottom], { fill: colour, opacity: 0.18 });
    sheet.box([left, right], [ROWS.top, ROWS.bottom], { stroke: colour, width: 1.3, dashed });
    sheet.text(name, x, ROWS.wire);
    sheet.line(
      [
        [x, ROWS.bottom],
        [x, ROWS.clock],
      ],
      { stroke: 'muted' },
    );
  };

  element('Sender', 0, 2 * end);
  sheet.text('Bits lost', 0, ROWS.share, 'start', reliable ? 'muted' : 'danger');
  let [from, left] = [2 * end, 1];
  groups.forEach(([first, last], at) => {
    const isReceiver = last === link.stages;
    const half = isReceiver ? end : first < last ? 2 * middle : middle;
    const x = isReceiver ? width - end : 2 * end - middle + (at + 1) * pitch;
    const lost = sum(losses.slice(first - 1, last).map(({ early, late }) => early + late));
    // A wire is as thick as the share of the bits that are still right.
    sheet.line(
      [
        [from, ROWS.wire],
        [x - half, ROWS.wire],
      ],
      { stroke: 'ink', width: 0.5 + 3 * left },
    );
    const delay = picoseconds(link.wire.mean);
    const name = fitting(x - half - from, `wire ${delay}`, delay);
    sheet.text(name, (from + x - half) / 2, ROWS.wire - 9, 'middle', 'muted');
    element(
      isReceiver ? 'Receiver' : first < last ? `${first}–${last}` : String(first),
      x - half,
      x + half,
      first < last,
    );
    const alarm = reliable || lost < 1e-18 ? 'muted' : 'danger';
    sheet.text(formatShare(lost), x, ROWS.share, 'middle', alarm);
    if (lost >= 1e-18)
      sheet.line(
        [
          [x, ROWS.top],
          [x, ROWS.arrow],
        ],
        { stroke: alarm, width: 0.6 + 2.5 * Math.sqrt(lost), arrow: true },
      );
    [from, left] = [x + half, Math.max(0, left - lost)];
  });

  sheet.line(
    [
      [end, ROWS.clock],
      [width - end, ROWS.clock],
    ],
    { stroke: 'muted' },
  );
  const clock = `Clock ${formatNumber(ghz)} GHz`;
  const kind = link.element === 'dff' ? 'flip-flop' : 'latch';
  const parts = `Each box is a ${kind}, each wire ${picoseconds(link.wire.mean)}`;
  const through =
    link.element === 'dff' ? parts : `${parts}; ${picoseconds(link.data.mean)} through an open latch`;
  sheet.text(
    fitting(width / 2.5, `${clock}, period ${picoseconds(reciprocal(ghz))}`, clock),
    0,
    ROWS.caption,
    'start',
  );
  sheet.text(fitting(width - (width < 450 ? 100 : 190), through, parts), width, ROWS.caption, 'end', 'muted');
  return sheet.marks;
}
