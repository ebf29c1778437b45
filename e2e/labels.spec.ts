import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { EXAMPLES, exampleInput, runBriefly } from '../src/testing/examples';

const INTER = readFileSync('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const FONT = `<style>@font-face { font-family: Inter; src: url(data:font/woff2;base64,${INTER.toString('base64')}) }
  text { text-rendering: geometricPrecision }</style>`;
/** Timing exports no picture. */
const BENCHES = new Set(EXAMPLES.map(({ bench }) => bench).filter((bench) => bench !== 'timing'));

/** As the browser sets the texts. A line's box is higher than its letters, by a tenth on each side. */
function faultsOfLabels(): { count: number; faults: string[] } {
  const picture = document.querySelector('svg')!.getBoundingClientRect();
  const labels = [...document.querySelectorAll('text')].map((text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    const spare = 0.15 * Number(text.getAttribute('font-size'));
    const [dx, dy] = text.hasAttribute('transform') ? [spare, 0] : [0, spare];
    return { text: text.textContent, left: left + dx, right: right - dx, top: top + dy, bottom: bottom - dy };
  });
  const faults = labels.flatMap((a, at) => [
    ...(a.left < picture.left || a.right > picture.right || a.top < picture.top || a.bottom > picture.bottom
      ? [`${a.text} is cut`]
      : []),
    ...labels
      .slice(0, at)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `${a.text} meets ${b.text}`),
  ]);
  return { count: labels.length, faults };
}

for (const bench of BENCHES)
  test(`no labels collide in the SVG of any ${bench} example`, async ({ page }) => {
    test.slow();
    let labelled = 0;
    for (const { id } of EXAMPLES.filter((example) => example.bench === bench)) {
      const { job, model, result } = await runBriefly(bench, exampleInput(bench, id), 30);
      const svg = job.exports.find(({ extension }) => extension === 'svg')!;
      if (svg.refusal?.(model)) continue;
      await page.setContent(FONT + String(svg.write(model, result!, {})));
      await page.evaluate(() => document.fonts.load('11px Inter'));
      const { count, faults } = await page.evaluate(faultsOfLabels);
      expect(faults, id).toEqual([]);
      labelled += count;
    }
    expect(labelled).toBeGreaterThan(0);
  });
