import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { bookshelf } from './floorplan';
import { withPage } from './served-page';
import { printTable, verdict } from './table';

const WATCHED_MS = 10_000;

/** Milliseconds from a click on a button until the results panel last changes. */
const settleAfter = (label: string) => `new Promise((resolve) => {
  const began = performance.now();
  let last = began;
  new MutationObserver(() => (last = performance.now())).observe(document.querySelector('[aria-label=Results]'), { subtree: true, childList: true, characterData: true });
  document.querySelector('button[aria-label=${label}]').click();
  setTimeout(() => resolve(last - began), 1500);
})`;

/** The browser reports only tasks of over 50 ms. */
const LONG_TASKS = `new Promise((resolve) => {
  const durations = [];
  new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });
  setTimeout(() => resolve(durations), ${WATCHED_MS});
})`;

async function firstLoadBytes(page: Page, address: string): Promise<number> {
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto(`${address}#/floorplan`);
  await page.getByText('At this moment').waitFor();
  await page.waitForTimeout(1000);
  const sizes = await Promise.all(
    [...scripts].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  return sizes.reduce((a, b) => a + b);
}

export function pageBenchmark(): Promise<void> {
  return withPage(async (page, address) => {
    const kilobytes = (await firstLoadBytes(page, address)) / 1000;
    await page.getByText('Effort').click();
    await page.getByLabel('Time budget').fill('30');
    await page.getByLabel('Files to open').setInputFiles(bookshelf('gsrc-hard/n300'));
    await page.getByLabel('Floorplan of 300 blocks').waitFor();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    const longTasks = await page.evaluate<number[]>(LONG_TASKS);
    const pause = await page.evaluate<number>(settleAfter('Pause'));
    await page.getByRole('button', { name: 'Resume' }).click();
    await page.waitForTimeout(1000);
    const stop = await page.evaluate<number>(settleAfter('Stop'));
    const row = (Figure: string, value: number, Target: number) => ({
      Figure,
      Measured: Math.round(value),
      Target,
      Outcome: verdict(value <= Target),
    });
    printTable('The page, while n300 anneals', [
      row('Script on first load, workers included (kB gzipped)', kilobytes, 250),
      row(`Main-thread tasks over 50 ms in ${WATCHED_MS / 1000} s`, longTasks.length, 0),
      row('Pause (ms)', pause, 100),
      row('Stop (ms)', stop, 100),
    ]);
  });
}
