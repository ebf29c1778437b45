import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { bookshelf } from './floorplan';
import { withPage } from './served-page';
import { printTable, verdict } from './table';

const WATCHED_MS = 10_000;
const MOST_SCRIPT_KB = 247;
const MOST_BENCH_SCRIPT_KB = 250;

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

/** What a first visit fetches before it scrolls, and before the page is stored for offline use. */
async function firstLoad(browser: Browser, address: string, shown: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  const urls = new Set<string>();
  page.context().on('request', (request) => urls.add(request.url()));
  await page.goto(address);
  await page.locator(shown).waitFor();
  await page.waitForTimeout(1000);
  await page.close();
  const kilobytes = { script: 0, pictures: 0, all: 0 };
  for (const url of [...urls].filter((each) => each.startsWith('http') && !each.includes('workbox'))) {
    const size = gzipSync(await (await fetch(url)).arrayBuffer()).length / 1000;
    kilobytes.all += size;
    if (url.endsWith('.js')) kilobytes.script += size;
    if (url.endsWith('.webp')) kilobytes.pictures += size;
  }
  return kilobytes;
}

async function printFirstLoads(browser: Browser, address: string): Promise<void> {
  const loads = {
    'Home page': await firstLoad(browser, address, '.showpiece[data-moves]'),
    'Floorplan bench': await firstLoad(browser, `${address}#/floorplan`, '.picture canvas >> nth=0'),
  };
  printTable(
    'First load (kB gzipped)',
    Object.entries(loads).map(([name, { script, pictures, all }]) => ({
      Page: name,
      'Script, workers included': Math.round(script),
      Pictures: Math.round(pictures),
      'All, with the font': Math.round(all),
    })),
  );
  const isLight = loads['Home page'].script <= MOST_SCRIPT_KB;
  console.log(`A first visit has at most ${MOST_SCRIPT_KB} kB of script: ${verdict(isLight)}`);
  const benchIsLight = loads['Floorplan bench'].script <= MOST_BENCH_SCRIPT_KB;
  console.log(`One to the Floorplan bench has at most ${MOST_BENCH_SCRIPT_KB} kB: ${verdict(benchIsLight)}`);
}

export function pageBenchmark(): Promise<void> {
  return withPage(async (page, address) => {
    await printFirstLoads(page.context().browser() as Browser, address);
    await page.goto(`${address}#/floorplan`);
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
      row(`Main-thread tasks over 50 ms in ${WATCHED_MS / 1000} s`, longTasks.length, 0),
      row('Pause (ms)', pause, 100),
      row('Stop (ms)', stop, 100),
    ]);
  });
}
