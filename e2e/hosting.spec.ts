import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { test as base, expect, KilnPage } from './kiln-page';

const MINE = { 'mine.csv': 'name,width,height\na,4,2\nb,2,2\n' };

/** A plain static host, with a copy of the page under a sub-path. */
const test = base.extend({
  host: async ({ page }, provide) => {
    const root = mkdtempSync(join(tmpdir(), 'kiln-host-'));
    const folder = join(root, 'course', 'kiln');
    cpSync('dist/page', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const close = () => server.close().closeAllConnections();
    const kiln = new KilnPage(page);
    await kiln.open(`http://127.0.0.1:${server.address().port}/course/kiln/#/floorplan`);
    await kiln.finish(() => kiln.drop(MINE));
    await provide({ kiln, folder, close });
    close();
    rmSync(root, { recursive: true });
  },
});

const untilCached = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after the first visit the page works without its host', async ({ host: { kiln, close }, page }) => {
    await untilCached(page);
    close();
    await page.reload();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('mine');
    await page.getByRole('link', { name: 'Timing' }).click();
    await expect(kiln.figure('True delay')).toBeVisible();
    await page.getByRole('link', { name: 'Home' }).click();
    await expect(page.locator('.showpiece[data-moves]')).toBeVisible();
    await expect(page.locator('.notices')).toBeEmpty();
  });

  test('a first visit that is slow to store is no new release', async ({ page }) => {
    // Workbox takes a worker for waiting if it is not active 200 ms after it was installed.
    await page.addInitScript(() => {
      const later = setTimeout;
      const hurried = (run: () => void, ms?: number) => (ms === 200 ? queueMicrotask(run) : later(run, ms));
      Object.assign(window, { setTimeout: hurried });
    });
    await page.goto('');
    await untilCached(page);
    await expect(page.locator('.notices')).toBeEmpty();
  });

  test('a new release is offered, and the work stays', async ({ host: { kiln, folder }, page }) => {
    await untilCached(page);
    const [index, worker] = ['index.html', 'offline.js'].map((name) => join(folder, name));
    appendFileSync(index, '<p id="release"></p>');
    writeFileSync(worker, readFileSync(worker, 'utf8').replace(/index\.html\W+revision\W+/, '$&2'));
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(page.getByText('A new release of Kiln is ready')).toBeVisible();
    await expect(page.locator('#release')).toHaveCount(0);
    await kiln.button('Reload').click();
    await expect(page.locator('#release')).toBeAttached();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('mine');
  });
});

test('without it, a part that a new release removed is reported', async ({
  host: { kiln, folder },
  page,
}) => {
  const assets = join(folder, 'assets');
  for (const name of readdirSync(assets).filter((each) => each.startsWith('bench-')))
    rmSync(join(assets, name));
  await page.getByRole('link', { name: 'Timing' }).click();
  await expect(page.getByText('a new release has replaced it')).toBeVisible();
  await expect(kiln.button('Reload')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('mine');
});
