import { expect, test } from 'vitest';
import { MonteCarlo } from '../../engine/link/checker';
import type { Link } from '../../engine/link/link';
import { lossesOf } from '../../engine/link/losses';
import { gaussian } from '../../engine/link/spread';
import { sum } from '../../engine/numeric';
import { windowOf } from './first-stage';
import { drawLink } from './link';

function linkOf(element, stages, wirePs = 110, sigma = 10): Link {
  const delay = (mean) => ({ mean, spread: gaussian(sigma) });
  return {
    element,
    stages,
    wire: delay(wirePs),
    prop: delay(120),
    setup: delay(90),
    data: delay(100),
    jitter: gaussian(sigma),
  };
}

function textsOf(link, ghz, width) {
  const { marks } = drawLink({ link, ghz, losses: lossesOf(link, 1000 / ghz), reliable: false }, width);
  return marks.filter((mark) => mark.kind === 'text');
}

test('names the ends, every stage, the delays and the period', () => {
  const texts = textsOf(linkOf('dff', 3), 2.5, 660).map(({ text }) => text);
  const wanted = [
    'Sender',
    '1',
    '2',
    'Receiver',
    'wire 110 ps',
    'clock to Q 120 ps',
    'period 400 ps',
    'arrives at 230 ps',
  ];
  expect(wanted.filter((name) => !texts.some((text) => text.startsWith(name)))).toEqual([]);
  expect(texts.join()).toContain('setup 90 ps');
});

test.each([
  [1, 660],
  [8, 660],
  [8, 370],
  [40, 660],
  [256, 300],
])('the losses shown for %i stages in %i pixels add up to what Monte Carlo loses', (stages, width) => {
  const link = linkOf('latch', stages);
  const sender = new MonteCarlo(link, [2.4], 1);
  sender.send(10_000);
  const shares = textsOf(link, 2.4, width).filter(({ text }) => text.endsWith('%'));
  expect(
    Math.abs(sum(shares.map(({ text }) => parseFloat(text))) / 100 - sender.estimates()[0].ber),
  ).toBeLessThan(0.025);
  expect(shares.every(({ x }, at) => at === 0 || x - shares[at - 1].x > 40)).toBe(true);
});

test.each(['dff', 'latch'])(
  'a bit is drawn as caught by a %s just when the checker catches it',
  (element) => {
    for (let wirePs = 3; wirePs < 700; wirePs += 10) {
      const link = linkOf(element, 1, wirePs, 0);
      const sender = new MonteCarlo(link, [2], 1);
      sender.send(1);
      const { opens, closes } = windowOf(link, 500);
      expect(120 + wirePs >= opens && 120 + wirePs <= closes).toBe(sender.estimates()[0].errors === 0);
    }
  },
);

test.each([1e-4, 1000])('a clock of %d GHz stays within the picture', (ghz) => {
  const link = linkOf('latch', 4);
  const { marks } = drawLink({ link, ghz, losses: lossesOf(link, 1000 / ghz), reliable: false }, 600);
  const xs = marks.flatMap((mark) =>
    mark.kind === 'line' ? mark.points.map(({ x }) => x) : 'x' in mark ? mark.x : [],
  );
  expect(xs.filter((x) => !(x >= 0 && x <= 600))).toEqual([]);
});
