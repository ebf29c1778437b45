import type { Page } from '@playwright/test';
import { withPage } from './served-page';
import { printTable, verdict } from './table';

/** Each round runs all ten benches. */
const ROUNDS = 12;
const WATCHED_MS = 400;
const MOST_GROWTH = 0.05;

async function runOnce(page: Page): Promise<void> {
  const dock = page.getByRole('region', { name: 'Run control' });
  const run = dock.getByRole('button', { name: 'Run', exact: true });
  await page.locator('.dock[data-trial]').waitFor();
  const before = await dock.getAttribute('data-trial');
  await page.keyboard.press('Control+Enter');
  await page.locator(`.dock:not([data-trial="${before}"])`).waitFor();
  await page.waitForTimeout(WATCHED_MS);
  await page.keyboard.press('s');
  await run.waitFor();
}

export function endurance(): Promise<void> {
  return withPage(async (page, address) => {
    await page.goto(`${address}#/floorplan`);
    const session = await page.context().newCDPSession(page);
    const links = page.getByRole('navigation').getByRole('link');
    await links.first().waitFor();
    const rounds = [];
    for (let round = 1; round <= ROUNDS; round++) {
      for (const link of await links.all()) {
        await link.click();
        await link.and(page.locator('[aria-current]')).waitFor();
        await runOnce(page);
      }
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      rounds.push({
        Runs: round * (await links.count()),
        'Heap and buffers (MB)': Number(((usedSize + backingStorageSize) / 1e6).toFixed(1)),
        Nodes: nodes,
        Listeners: jsEventListeners,
        Workers: page.workers().length,
      });
    }
    printTable('Runs in a row across the benches', rounds);
    const [before, after] = [rounds[ROUNDS - 4], rounds[ROUNDS - 1]];
    const growth = after['Heap and buffers (MB)'] / before['Heap and buffers (MB)'] - 1;
    const flat =
      growth <= MOST_GROWTH &&
      after.Workers <= before.Workers &&
      after.Nodes <= (1 + MOST_GROWTH) * before.Nodes;
    console.log(`Over the last thirty runs memory grew by ${(100 * growth).toFixed(1)}%: ${verdict(flat)}`);
  });
}
