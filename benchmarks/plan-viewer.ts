import type { Page } from '@playwright/test';
import { kilnJson, scratchFiles } from '../src/testing/kiln-command';
import { dataPath } from '../src/testing/shared-data';
import { openSettled, withPage } from './served-page';
import { printTable } from './table';

const FRAMES = 150;
const OPENING_MS = 120_000;

/** What a hand does in frame `n`, as events sent to the canvas. `x` and `y` are its middle. */
const GESTURES = {
  Pan: `if (n === 0) send('mousedown', x, y);
    send('mousemove', x + 150 * Math.sin(n / 12), y + 100 * Math.sin(n / 19));
    if (n === ${FRAMES - 1}) send('mouseup', x, y);`,
  Zoom: `canvas.dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true, clientX: x, clientY: y, deltaY: n < ${FRAMES / 2} ? -30 : 30 }));`,
  Point: `for (const type of ['pointermove', 'mousemove']) send(type, x + 170 * Math.sin(n / 7), y + 170 * Math.sin(n / 11));`,
};

/** Acts once per displayed frame, and gives the times between frames. */
const perform = (gesture: string) => `new Promise((resolve) => {
  const canvas = document.querySelector('.viewer canvas');
  const box = canvas.getBoundingClientRect();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const send = (type, clientX, clientY) => canvas.dispatchEvent(new MouseEvent(type, { bubbles: true, view: window, clientX, clientY }));
  const times = [];
  requestAnimationFrame(function act(now) {
    const n = times.push(now) - 1;
    if (n === ${FRAMES}) return resolve(times.slice(1).map((time, at) => time - times[at]).sort((a, b) => a - b));
    ${gesture}
    requestAnimationFrame(act);
  });
})`;

/** Measures the plan that the page shows. The main thread's own time counts little of what else the machine does. */
async function measureViewer(page: Page, title: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function busyMs(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  }
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const rows: Record<string, string>[] = [];
  for (const Nets of ['off', 'on']) {
    if (Nets === 'on') await button('Nets').click();
    for (const [View, steps] of [
      ['whole', 0],
      ['11×', 6],
    ] as const)
      for (const [Gesture, gesture] of Object.entries(GESTURES)) {
        await button('Fit').click();
        for (let step = 0; step < steps; step++) await page.locator('.viewer canvas').first().press('+');
        await page.waitForTimeout(1000);
        const before = await busyMs();
        const gaps = await page.evaluate<number[]>(perform(gesture));
        const at = (share: number) => gaps[Math.floor(share * (gaps.length - 1))].toFixed(1);
        rows.push({
          Nets,
          View,
          Gesture,
          'Median frame (ms)': at(0.5),
          '95th percentile (ms)': at(0.95),
          'Longest (ms)': at(1),
          'Main thread per frame (ms)': (((await busyMs()) - before) / FRAMES).toFixed(1),
        });
      }
  }
  await button('Find').click();
  await page.getByLabel('Name to find').fill('a');
  const before = await busyMs();
  await page.getByLabel('Name to find').fill('*1?3*');
  await page.getByRole('option', { selected: true }).last().waitFor();
  printTable(title, rows);
  console.log(`\nFinding a pattern took the main thread ${Math.round((await busyMs()) - before)} ms.`);
}

export function planViewer(): Promise<void> {
  const [aux, ...design] = ['aux', 'nodes', 'nets', 'scl'].map((ending) =>
    dataPath('macro/ibm10', `ibm10.${ending}.gz`),
  );
  const [placed] = scratchFiles({ 'ibm10.pl': '' });
  kilnJson('macro', aux, '--moves', 20_000, '--out', placed);
  return withPage(async (page, address) => {
    await openSettled(page, `${address}#/macro`);
    await page.getByLabel('Files to open').setInputFiles([...design, placed]);
    await page.getByLabel('Placement of ibm10').waitFor({ timeout: OPENING_MS });
    await page.getByRole('region', { name: 'Whose plan' }).waitFor();
    await measureViewer(page, 'The viewer on ibm10, placed');
  });
}
