import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices, sum } from '../numeric';
import { arrivalsOf } from './arrivals';
import { MonteCarlo, wilsonInterval } from './checker';
import { errorRateOf } from './error-rate';
import { limitsOf } from './limits';
import { TABLE_I, type Link } from './link';
import { lossesOf } from './losses';
import { normalDensity, normalTail } from './normal';
import { chanceAbove, convolved, gaussian, shapeOf, sigmaOf } from './spread';
import { worstCaseRegion } from './worst-case';

function linkOf(element, stages = 8, wirePs = 110, noise = 1): Link {
  const delay = ({ mean, sigma }) => ({ mean, spread: gaussian(noise * sigma) });
  const [prop, setup] = [TABLE_I[element].prop, TABLE_I[element].setup].map(delay);
  const wire = delay({ mean: wirePs, sigma: 9 });
  return { element, stages, wire, prop, setup, data: setup, jitter: gaussian(noise * 17) };
}

const berAt = (link, ghz) => errorRateOf(link)(1000 / ghz);

const anyLink = fc
  .tuple(
    fc.constantFrom('latch', 'dff'),
    fc.integer({ min: 1, max: 20 }),
    fc.integer({ min: 0, max: 900 }),
    fc.constantFrom(0.2, 0.5, 1, 1.5),
  )
  .map((figures) => linkOf(...figures));

function expectAgreement(link) {
  const frequencies = [0.55, 0.7, 0.9, 1, 1.03, 1.06].map((share) => share * limitsOf(link, 0.01).peakGhz);
  const sender = new MonteCarlo(link, frequencies, 1);
  sender.send(20_000);
  for (const { ghz, errors } of sender.estimates()) {
    const { low, high } = wilsonInterval(errors, sender.trials, 4.5);
    expect(berAt(link, ghz)).toBeGreaterThanOrEqual(low);
    expect(berAt(link, ghz)).toBeLessThanOrEqual(high);
  }
}

test.each([
  [-1, 0.8413447460685429],
  [0, 0.5],
  [3, 1.349898031630095e-3],
  [4, 3.167124183311992e-5],
  [8, 6.220960574271785e-16],
  [20, 2.753624118606234e-89],
])('the normal tail beyond %d is as tabulated', (z, tail) => expect(normalTail(z) / tail).toBeCloseTo(1, 10));

describe('Table I, eight stages of 110 ps', () => {
  test('flip-flops', () => {
    const link = linkOf('dff');
    expect(limitsOf(link, 0.01).reliable).toEqual({ minGhz: 0, maxGhz: expect.closeTo(2.505, 3) });
    expect(berAt(link, 2.6)).toBeCloseTo(5.81e-2, 4);
    expect(berAt(link, 2.2)).toBeCloseTo(6.33e-7, 9);
    expect(worstCaseRegion(link, 3)?.maxGhz).toBeCloseTo(1000 / (324 + 3 * 48), 9);
  });

  test('the paper’s flip-flop limit follows from the latch column', () => {
    expect(limitsOf({ ...linkOf('latch'), element: 'dff' }, 0.01).reliable?.maxGhz).toBeCloseTo(2.351, 3);
  });

  test('latches have a window, which worst-case timing does not find', () => {
    const link = linkOf('latch');
    for (const [ghz, ber] of [
      [3, 0.064],
      [3.2, 0.019],
      [3.4, 0.008],
      [3.6, 0.043],
    ])
      expect(Math.abs(berAt(link, ghz) / ber - 1)).toBeLessThan(0.03);
    const { minGhz, maxGhz } = limitsOf(link, 0.01).reliable!;
    expect(Math.abs(minGhz - 3.32)).toBeLessThan(0.01);
    expect(maxGhz).toBeCloseTo(3.46, 2);
    expect(worstCaseRegion(link, 3)).toBeNull();
    expect(limitsOf(link, 1e-3).reliable).toBeNull();
  });
});

describe('near a BER of 1e-15', () => {
  test('flip-flops lose N times the tail', () => {
    const ber = errorRateOf(linkOf('dff'))(324 + 8 * Math.hypot(9, 13, 9, 17));
    expect(ber / (8 * 6.220960574271785e-16)).toBeCloseTo(1, 9);
  });

  test('latches that all borrow time lose the tail of a sum of Gaussians', () => {
    const [stages, wire] = [6, 3000];
    const sigma = Math.sqrt(stages * (13 ** 2 + 9 ** 2 + 17 ** 2) + 13 ** 2 + 8.5 ** 2);
    const period = (116 + stages * (119 + wire) + 8 * sigma) / (stages + 0.5);
    expect(errorRateOf(linkOf('latch', stages, wire))(period) / 6.220960574271785e-16).toBeCloseTo(1, 3);
  });

  test('two latches, either of which may be opaque, agree with a fine integral', () => {
    const [wire, period] = [500, 655];
    const [hop, closing, closes] = [Math.hypot(13, 9, 17), Math.hypot(13, 8.5), period / 2 - 119];
    const loss = (mean) =>
      normalTail((closes - mean) / Math.hypot(hop, closing)) +
      normalTail((mean + period / 2) / Math.hypot(hop, 8.5));
    const first = 116 + wire - period;
    const second = indices(80_000).map((at) => {
      const p = -400 + (at + 0.5) / 100;
      const caught = normalTail((p - closes) / closing) * normalTail((-period / 2 - p) / 8.5);
      return (normalDensity((p - first) / hop) / hop / 100) * caught * loss(p < 0 ? first : p + first + 3);
    });
    const expected = loss(first) + sum(second);
    expect(expected).toBeLessThan(1e-13);
    expect(errorRateOf(linkOf('latch', 2, wire))(period) / expected).toBeCloseTo(1, 3);
  });
});

test('the analysis agrees with Monte Carlo', () => {
  fc.assert(fc.property(anyLink, expectAgreement), { seed: 1, numRuns: 25 });
});

test('samples with two humps keep their sigma, and agree with Monte Carlo', () => {
  const spread = shapeOf(
    indices(200).map((at) => (at % 8 ? 0 : 80) + (at % 11)),
    30,
  );
  expect(sigmaOf(convolved(spread, spread, gaussian(10)))).toBeCloseTo(Math.hypot(30, 30, 10), 6);
  for (const element of ['dff', 'latch'])
    expectAgreement({ ...linkOf(element), wire: { mean: 250, spread } });
});

test('a sum of shapes has the tail of the exact mixture', () => {
  const spread = shapeOf(
    indices(200).map((at) => (at % 8 ? 0 : 55) + (at % 11)),
    20,
  );
  const total = convolved(spread, gaussian(17), gaussian(8), gaussian(8));
  for (const value of [40, 80, 120]) {
    const width = Math.hypot(spread.width, 17, 8, 8);
    const exact = sum(
      spread.centres.map((centre, at) => spread.weights[at] * normalTail((value - centre) / width)),
    );
    expect(chanceAbove(total, value) / exact).toBeCloseTo(1, 2);
  }
});

test('the reliable region and the peak are those of a fine scan', () => {
  const property = fc.property(anyLink, fc.constantFrom(0.3, 1e-2, 1e-6, 1e-15), (link, target) => {
    const { reliable, peakGbps, peakGhz } = limitsOf(link, target);
    const rate = errorRateOf(link);
    for (const ghz of indices(300).map((at) => peakGhz * (0.3 + at / 200))) {
      const ber = rate(1000 / ghz);
      expect(ghz * (1 - ber)).toBeLessThan(peakGbps * 1.001);
      expect(ber <= target).toBe(reliable !== null && ghz >= reliable.minGhz && ghz <= reliable.maxGhz);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test.each(['dff', 'latch'])('without noise, %s chains obey static timing', (element) => {
  const link = linkOf(element, 8, 300, 0);
  const { minGhz, maxGhz } = worstCaseRegion(link, 3)!;
  expect(limitsOf(link, 0.01).reliable).toEqual({
    minGhz: expect.closeTo(minGhz, 2),
    maxGhz: expect.closeTo(maxGhz, 2),
  });
});

test('a stage’s density holds the bits that came that far', () => {
  const { ps, stages } = arrivalsOf(linkOf('latch', 6, 400), 505);
  const survivors = 1 - errorRateOf(linkOf('latch', 5, 400))(505);
  expect(survivors).toBeLessThan(0.95);
  expect(sum(stages[5].density) * (ps[1] - ps[0])).toBeCloseTo(survivors, 2);
});

describe('the losses by stage', () => {
  const totalOf = (losses) => sum(losses.map(({ early, late }) => early + late));

  test('add up, at each stage, to the BER of a link that ends there', () => {
    const property = fc.property(anyLink, fc.double({ min: 0.4, max: 1.3, noNaN: true }), (link, share) => {
      const ghz = share * limitsOf(link, 0.01).peakGhz;
      const losses = lossesOf(link, 1000 / ghz);
      expect(losses).toHaveLength(link.stages);
      for (const stages of [1, Math.ceil(link.stages / 2), link.stages]) {
        const ber = berAt({ ...link, stages }, ghz);
        expect(Math.abs(totalOf(losses.slice(0, stages)) - ber)).toBeLessThanOrEqual(1e-4 * ber + 1e-25);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('without noise, fall on the stage and the side that arithmetic gives', () => {
    const link = linkOf('latch', 8, 110, 0);
    // A bit takes 226 ps, which is under half of a period of 500 ps.
    expect(lossesOf(link, 500)[0].early).toBeCloseTo(1, 9);
    // At 226 - 40 ps it is 40 ps past the edge, and the latch wanted it 119 - 93 ps before.
    expect(lossesOf(link, 186)[0].late).toBeCloseTo(1, 9);
    // With 500 ps of wire and a period of 580 ps it comes 36, 75, 114, 153, then 192 ps past: beyond 290 - 119.
    const late = lossesOf(linkOf('latch', 8, 500, 0), 580).map((loss) => Math.round(loss.late));
    expect(late).toEqual([0, 0, 0, 0, 1, 0, 0, 0]);
  });
});
