import { ELEMENT_COLOURS } from '../../drawing/link/charts';
import type { Colour } from '../../drawing/palette';
import { reciprocal, type Link } from '../../engine/link/link';
import type { Findings } from '../../engine/link/study';
import { Plot, type Series } from '../../views/plot/Plot';
import { css } from '../../views/theme';

/** In rows, of which each stage has one. */
const RIDGE_HEIGHT = 0.92;
/** In a low plot the clock gives way to the regions' names. */
const NAMES_PX = 15;
/** The name of a narrow region runs on into the next, whose own name keeps out of its way. */
const ANCHORS: Record<string, 'middle' | 'end' | undefined> = { Waits: 'middle', Late: 'end' };

function regionsOf({ element, setup }: Link, period: number): [string, Colour, number, number][] {
  if (element === 'dff')
    return [
      ['Caught', 'series2', -Infinity, -setup.mean],
      ['Late', 'danger', -setup.mean, Infinity],
    ];
  const closes = period / 2 - setup.mean;
  return [
    ['Early', 'danger', -Infinity, -period / 2],
    ['Waits', 'muted', -period / 2, Math.min(0, closes)],
    ['Passes', 'series2', 0, closes],
    ['Late', 'danger', closes, Infinity],
  ];
}

/** A ridge for each stage, under the clock waveform and over the regions into which it cuts a cycle. */
export function ArrivalView({ link, findings }: { link: Link; findings: Findings }) {
  const { ps, stages } = findings.arrivals;
  const period = reciprocal(findings.ghz);
  const [from, to] = [ps[0], ps[ps.length - 1]];
  const tallest = Math.max(...stages[0].density);
  const rows = stages.length;
  const colour = ELEMENT_COLOURS[link.element];
  const ridges = stages.map(({ density }, row): Series => ({
    x: ps,
    y: density.map((value) => rows - 1 - row + (RIDGE_HEIGHT * value) / tallest),
    colour,
  }));
  const [low, high, top] = [1.04, 1.13, 1.28].map((share) => share * rows);
  const edges = [-1, -0.5, 0, 0.5, 1].map((cycles) => cycles * period);
  const regions = regionsOf(link, period).filter(([, , start, end]) => end > start);
  return (
    <Plot
      title="When bits arrive, stage by stage"
      series={ridges}
      x={{
        label: 'Time from the rising edge (ps)',
        domain: [from, to],
        ticks: [-0.5, 0, 0.5].map((cycles) => Math.round(cycles * period)),
      }}
      y={{ domain: [0, top], unmarked: true }}
    >
      {(x, y) => (
        <>
          {regions.map(([name, shade, ...ends]) => {
            const [start, end] = ends.map((time) => x.position(Math.max(from, Math.min(to, time))));
            const anchor = ANCHORS[name] ?? 'start';
            return (
              <g key={name} color={css(shade)} className="link-span">
                <rect
                  x={start}
                  width={end - start}
                  y={y.position(top)}
                  height={y.position(0) - y.position(top)}
                  opacity={0.12}
                />
                <text
                  x={{ start: start + 2, middle: (start + end) / 2, end: end - 3 }[anchor]}
                  y={y.position(top) + 11}
                  textAnchor={anchor}
                >
                  {name}
                </text>
              </g>
            );
          })}
          <polyline
            className="link-clock"
            points={edges
              .flatMap((time, at) =>
                (at % 2 ? [high, low] : [low, high]).map(
                  (level) =>
                    `${x.position(time)},${Math.max(y.position(level), y.position(top) + NAMES_PX + (level === low ? 8 : 0))}`,
                ),
              )
              .join(' ')}
          />
          {stages.map(({ stage }, row) => {
            const base = y.position(rows - 1 - row);
            const outline = ps.map(
              (time, at) => `${x.position(time).toFixed(1)},${y.position(ridges[row].y[at]).toFixed(1)}`,
            );
            return (
              <g key={stage}>
                <polygon
                  points={`${x.position(from)},${base} ${outline.join(' ')} ${x.position(to)},${base}`}
                  fill={css(colour)}
                  opacity={0.3}
                />
                <text x={x.position(to) - 3} y={base - 4} textAnchor="end">
                  {link.element === 'dff' ? 'every stage' : row === 0 ? `stage ${stage}` : stage}
                </text>
              </g>
            );
          })}
        </>
      )}
    </Plot>
  );
}
