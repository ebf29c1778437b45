/** One bit's way through the first stage, against the clock and the window in which it must arrive. */
import { reciprocal, type Link } from '../../engine/link/link';
import { sigmaOf } from '../../engine/link/spread';
import { indices } from '../../engine/numeric';
import { textWidth } from '../labels';
import type { Mark } from '../marks';
import type { Colour } from '../palette';
import { ELEMENT_COLOURS } from './charts';
import { fitting, picoseconds, Sheet } from './sheet';

export const STAGE_HEIGHT = 68;
const ROWS = { clock: [4, 22], bit: [27, 45], window: [50, 68] };
const NAMES_WIDTH = 54;
const SIGMAS_SHOWN = 3;
/** A clock that is far too fast would be a black bar. */
const MOST_EDGES = 200;

/** In ps from the edge that sends the bit. A latch shuts on the bit before half a period after that edge. */
export function windowOf({ element, setup }: Link, period: number) {
  const [opens, edge] = element === 'dff' ? [0, period] : [period / 2, 1.5 * period];
  return { opens, closes: Math.max(opens, edge - setup.mean), edge };
}

export function drawFirstStage(link: Link, ghz: number, width: number, top: number): Mark[] {
  const sheet = new Sheet(top);
  const period = reciprocal(ghz);
  const { opens, closes, edge } = windowOf(link, period);
  const arrival = link.prop.mean + link.wire.mean;
  const sigma = Math.hypot(...[link.prop.spread, link.wire.spread, link.jitter].map(sigmaOf));
  const end = 1.15 * Math.max(edge, closes, arrival + SIGMAS_SHOWN * sigma);
  const x = (ps: number) => NAMES_WIDTH + ((width - NAMES_WIDTH) * Math.max(0, Math.min(end, ps))) / end;
  const middleOf = ([upper, lower]: number[]) => (upper + lower) / 2;
  const stretch = (row: number[], from: number, to: number, fill: Colour, ...names: string[]) => {
    sheet.box([x(from), x(to) - 1], row, { fill, opacity: 0.22 });
    sheet.text(fitting(x(to) - x(from), ...names), (x(from) + x(to)) / 2, middleOf(row));
  };
  const delay = (name: string, ps: number) => [`${name} ${picoseconds(ps)}`, name];

  sheet.text('Clock', 0, middleOf(ROWS.clock), 'start', 'muted');
  const edges = indices(Math.min(MOST_EDGES, Math.ceil((2 * end) / period))).flatMap((at) =>
    [at, at + 1].map((half) => [x((half * period) / 2), ROWS.clock[at % 2]]),
  );
  sheet.line([[x(0), ROWS.clock[1]], ...edges], { stroke: 'ink', width: 1.3 });
  const named = fitting(x(period / 2) - x(0), `period ${picoseconds(period)}`, picoseconds(period));
  sheet.text(named, x(period / 4), middleOf(ROWS.clock));
  const reach = [x(period / 4) + textWidth(named) / 2 + 4, x(period) - 1];
  sheet.line(
    reach.map((at) => [at, middleOf(ROWS.clock)]),
    { stroke: 'muted', width: 0.7, arrow: true },
  );

  sheet.text('First hop', 0, middleOf(ROWS.bit), 'start', 'muted');
  const toQ = delay('clock to Q', link.prop.mean);
  stretch(ROWS.bit, 0, link.prop.mean, ELEMENT_COLOURS[link.element], ...toQ, 'to Q');
  stretch(ROWS.bit, link.prop.mean, arrival, 'muted', ...delay('wire', link.wire.mean));
  const [soonest, latest] = [-1, 1].map((side) => x(arrival + side * SIGMAS_SHOWN * sigma));
  const between = (ROWS.bit[1] + ROWS.window[0]) / 2;
  sheet.line(
    [
      [soonest, between],
      [latest, between],
    ],
    { stroke: 'ink', width: 2.5 },
  );
  sheet.line(
    [
      [x(arrival), ROWS.bit[0]],
      [x(arrival), ROWS.window[0] + 3],
    ],
    { stroke: 'ink', width: 1.5 },
  );
  const when = `arrives at ${picoseconds(arrival)}`;
  const said = fitting(
    width - x(arrival) - 5,
    `${when}; the thin bar is ± ${SIGMAS_SHOWN}σ`,
    when,
    'arrives',
  );
  sheet.text(said, x(arrival) + 5, middleOf(ROWS.bit), 'start');

  sheet.text('Arrival', 0, middleOf(ROWS.window), 'start', 'muted');
  stretch(ROWS.window, 0, opens, 'danger', 'too early', 'early');
  stretch(ROWS.window, opens, closes, 'series2', 'caught');
  const setup = delay('setup', link.setup.mean);
  stretch(ROWS.window, closes, edge, 'danger', `too late: ${setup[0]}`, ...setup);
  stretch(ROWS.window, Math.max(closes, edge), end, 'danger', 'too late', 'late');
  return sheet.marks;
}
