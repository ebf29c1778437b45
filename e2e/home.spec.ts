import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { examplePath } from '../src/testing/kiln-command';
import { expect, test, type KilnPage } from './kiln-page';

const MINE = { 'mine.csv': 'name,width,height\na,4,2\nb,2,2\n' };
const planWith = (x: number) => `name,width,height,x,y\na,4,2,0,0\nb,2,2,${x},0\n`;
const title = (page: Page) => page.getByRole('heading', { level: 1 });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const section = (page: Page, name: string) => page.getByRole('region', { name });
const expectHome = (page: Page) => expect(title(page)).toContainText('Kiln runs');
const movesShown = (page: Page) => page.locator('.showpiece').getAttribute('data-moves');

async function openHome(page: Page, route = '') {
  await page.goto(route);
  await expect(link(page, 'Six blocks')).toBeAttached();
}

/** A new visit to the bare address. */
async function comeBack(page: Page) {
  await page.goto('about:blank');
  await page.goto('');
}

async function makeOwnWork(kiln: KilnPage) {
  await kiln.open();
  await kiln.finish(() => kiln.drop(MINE));
}

test.describe('the live floorplan', () => {
  test('is legal in every frame that is drawn, and opens the bench', async ({ kiln, page }) => {
    await openHome(page);
    const frames = await page.locator('.showpiece').evaluate(
      (figure) =>
        new Promise<number[][][]>((resolve) => {
          const seen: number[][][] = [];
          const sides = (rect: Element) => ['x', 'y', 'width', 'height'].map((n) => +rect.getAttribute(n)!);
          new MutationObserver(() => {
            seen.push([...figure.querySelectorAll('.edge'), ...figure.querySelectorAll('.block')].map(sides));
            if (figure.dataset.moves === '100000') resolve(seen);
          }).observe(figure, { attributeFilter: ['data-moves'] });
        }),
    );
    const shared = ([x, y, w, h]: number[], [u, v, p, q]: number[]) =>
      Math.max(0, Math.min(x + w, u + p) - Math.max(x, u)) *
      Math.max(0, Math.min(y + h, v + q) - Math.max(y, v));
    expect(frames.length).toBeGreaterThan(20);
    for (const [frame, ...blocks] of frames) {
      expect(blocks).toHaveLength(38);
      const outside = [frame, ...blocks].map(
        (box, at) => box[2] * box[3] - shared(box, at ? frame : [0, 0, 560, 448]),
      );
      const overlaps = blocks.flatMap((box, at) => blocks.slice(at + 1).map((other) => shared(box, other)));
      expect(Math.max(...outside, ...overlaps)).toBeLessThan(1e-6);
    }
    await link(page, 'Open the Floorplan bench').click();
    await expect(kiln.results).toBeVisible();
  });

  test('rests off screen, in a hidden tab and when paused', async ({ kiln, page }) => {
    await page.clock.install();
    await openHome(page);
    const hide = (value: boolean) => () =>
      page.evaluate((hidden) => {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    const moves = async () => {
      const before = await movesShown(page);
      for (let second = 0; second < 6; second++) await page.clock.fastForward(1000);
      return (await movesShown(page)) !== before;
    };
    for (const [rest, wake] of [
      [() => link(page, 'Search').click(), () => link(page, 'Kiln').click()],
      [hide(true), hide(false)],
      [() => kiln.button('Pause').click(), () => kiln.button('Play').click()],
    ]) {
      await rest();
      await expect.poll(moves).toBe(false);
      await wake();
      await expect.poll(moves).toBe(true);
    }
  });

  test('shows only its result to someone who prefers reduced motion', async ({ kiln, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openHome(page);
    expect(await page.locator('.showpiece[data-moves]').getAttribute('data-moves')).toBe('100000');
    await expect(kiln.button('Play')).toBeVisible();
  });
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
] as const) {
  test(`at ${width} px, ${colorScheme}: it fits, has its pictures, and axe finds nothing`, async ({
    kiln,
    page,
  }) => {
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(request.url()));
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 844 });
    await openHome(page);
    await expect(page.locator('.showpiece[data-moves]')).toBeInViewport({ ratio: 1 });
    await expect(link(page, 'Learn')).toBeInViewport();
    const pictures = await section(page, 'The benches').locator('figure').all();
    expect(pictures).toHaveLength(10);
    for (const picture of pictures) {
      await picture.scrollIntoViewIfNeeded();
      await expect(picture.locator('img')).toHaveJSProperty('naturalWidth', 400);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect(await kiln.seriousFindings()).toEqual([]);
    expect(scripts.filter((url) => url.includes('assets/bench-'))).toEqual([]);
  });
}

test('Learn leads to the first unfinished chapter', async ({ kiln, page }) => {
  const chapter = (n: number) => ({
    id: `c${n}`,
    title: `Part ${n}`,
    summary: '',
    chapter: n,
    benches: [],
    steps: ['a', 'b'],
  });
  await page.route('**/lessons/index.json', (route) => route.fulfill({ json: [1, 2, 3].map(chapter) }));
  await openHome(page);
  await expect(link(page, 'Learn')).toHaveAttribute('href', '#/learn/c1');
  await page.evaluate(() => {
    localStorage.setItem('kiln:progress:c1', JSON.stringify({ at: 1, done: ['a', 'b'] }));
    localStorage.setItem('kiln:progress:c2', JSON.stringify({ at: 1, done: ['a'] }));
  });
  await comeBack(page);
  await expect(link(page, 'Learn')).toHaveAttribute('href', '#/learn/c2');
  await expect(section(page, 'The course').getByRole('listitem')).toHaveText([
    /Done/,
    /1 of 2 steps/,
    /2 steps/,
  ]);
  await expect(page.getByRole('navigation', { name: 'Continue' })).toContainText('Part 2');
  expect(await kiln.seriousFindings()).toEqual([]);
});

test('search finds an example, Back finds the search, and a miss offers words that hit', async ({
  kiln,
  page,
}) => {
  await openHome(page, '#/search');
  await page.keyboard.type('ring osc');
  await expect(link(page, 'Six blocks')).toBeHidden();
  await link(page, 'Ring oscillator').click();
  await expect(title(page)).toHaveText('Ring oscillator');
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('ring osc');
  await expect(link(page, 'Ring oscillator')).toBeInViewport();

  await page.getByRole('searchbox').fill('zebra');
  await expect(page.getByText('Nothing matches “zebra”')).toBeVisible();
  for (const word of await page.locator('.nothing button').allInnerTexts()) {
    await page.getByRole('searchbox').fill('zebra');
    await kiln.button(word).click();
    await expect(page.locator('.found').first()).toBeVisible();
  }
});

test('Back and Forward lead between the home page, a lesson and a bench', async ({ kiln, page }) => {
  await openHome(page);
  await page.locator('.lessons a').first().click();
  await expect(link(page, 'Learn')).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('navigation', { name: 'Benches' }).locator('[aria-current]')).toHaveCount(0);
  await kiln.drop(MINE);
  await expect(title(page)).toHaveText('mine');
  await expect(link(page, 'Floorplan')).toHaveAttribute('aria-current', 'page');
  await page.goBack();
  await expect(link(page, 'Learn')).toHaveAttribute('aria-current', 'page');
  await page.goBack();
  await expectHome(page);
  await page.goForward();
  await expect(link(page, 'Learn')).toHaveAttribute('aria-current', 'page');
  await link(page, 'Learn').click();
  await expect(page.getByRole('heading', { name: 'The course' })).toBeInViewport();
  await expect(title(page)).not.toBeInViewport();
});

test('a bench that loads late does not take the screen from what came after', async ({ kiln, page }) => {
  await openHome(page);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/assets/bench-screen-*.js', (route) => held.then(() => route.continue()));
  await section(page, 'The benches').getByRole('link', { name: 'Link' }).click();
  await page.goBack();
  await section(page, 'The benches').getByRole('link', { name: 'Timing' }).click();
  release();
  await expect(kiln.figure('True delay')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('kiln:benches'))).toBe('timing');
});

test('the teaching section starts a race and opens Share', async ({ kiln, page }) => {
  await openHome(page, '#/teach');
  await expect(kiln.button('Race two schedules')).toBeInViewport();
  await kiln.button('Race two schedules').click();
  await expect(page.locator('.lane')).toHaveCount(2);
  await page.goBack();
  await kiln.button('Share or embed').click();
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
});

test.describe('someone who comes back', () => {
  test('gets their own work, at the last bench that has some', async ({ kiln, page }) => {
    await makeOwnWork(kiln);
    await kiln.finish(() => kiln.drop({ 'deck.cir': 'deck\nV1 a 0 1\nR1 a 0 1k\n.op\n.end\n' }));
    await expect(title(page)).toHaveText('deck');
    await expect(kiln.results.locator('.figures').first()).toBeVisible();
    await link(page, 'Link').click();
    await expect(title(page)).toHaveText('Eight latches');
    await comeBack(page);
    await expect(title(page)).toHaveText('deck');
    await link(page, 'Floorplan').click();
    await expect(title(page)).toHaveText('mine');
    await comeBack(page);
    await expect(title(page)).toHaveText('mine');
    await link(page, 'Kiln').click();
    await expect(page.getByRole('navigation', { name: 'Continue' })).toContainText(/mine.*deck/);
  });

  test('gets the work that an earlier release stored', async ({ kiln, page }) => {
    await kiln.open('#/link');
    await kiln.set('Stages', '3');
    await kiln.run();
    await link(page, 'Home').click();
    await expectHome(page);
    await page.evaluate(() => localStorage.clear());
    await comeBack(page);
    await expect(page.getByLabel('Stages', { exact: true }).first()).toHaveValue('3');
  });

  test('gets the home page after only looking at every bench', async ({ kiln, page }) => {
    await kiln.open();
    for (const bench of await page.getByRole('navigation', { name: 'Benches' }).getByRole('link').all()) {
      await bench.click();
      await expect(bench).toHaveAttribute('aria-current', 'page');
      await expect(page.locator('.dock[data-trial]')).toBeVisible();
    }
    await expect(kiln.button('Run')).toBeVisible();
    await comeBack(page);
    await expectHome(page);
    await page.getByRole('navigation', { name: 'Continue' }).getByRole('link').click();
    await expect(title(page)).toHaveText('Eight latches');
  });

  test('loses nothing to the address of an example', async ({ kiln, page }) => {
    await makeOwnWork(kiln);
    await page.goto('about:blank');
    await kiln.open('#/floorplan?example=gone');
    await expect(page.getByText('the example “gone”')).toBeVisible();
    await expect(title(page)).toHaveText('mine');
    await page.goto('about:blank');
    await kiln.open('#/floorplan?example=six-blocks');
    await expect(title(page)).toHaveText('Six blocks');
    await expect(page.getByText('Your “mine” is kept under Recent')).toBeVisible();
    await expect(kiln.button('Run')).toBeVisible();
    await comeBack(page);
    await page.getByRole('navigation', { name: 'Continue' }).getByRole('button', { name: 'mine' }).click();
    await expect(title(page)).toHaveText('mine');
  });
});

test.describe('files on the home page', () => {
  test('go to their bench, dropped or picked, and so does a project', async ({ kiln, page }) => {
    await openHome(page);
    await kiln.drop([examplePath('circuit/rc.cir')]);
    await expect(kiln.figure('corner')).toBeVisible();
    await page.goBack();
    await expectHome(page);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      kiln.button('Open your files').click(),
    ]);
    await chooser.setFiles(examplePath('timing/c17.v'));
    await expect(title(page)).toHaveText('c17');
    await page.goBack();
    await expectHome(page);
    const project = 'src/app/project/fixtures/version-1.kiln';
    await kiln.drop([project]);
    await expect(title(page)).toHaveText(JSON.parse(readFileSync(project, 'utf8')).name);
  });

  test('are marked if they are a class', async ({ kiln, page }) => {
    await openHome(page);
    const files = { ...MINE, 'one/plan.csv': planWith(4), 'two/plan.csv': planWith(3) };
    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    );
    await page
      .getByLabel('A problem and its answers')
      .setInputFiles({ name: 'class.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) });
    await expect(page.getByRole('row', { name: /two/ })).toContainText(/overlap/i);
    await expect(kiln.results).toBeVisible();
  });

  test('join the saved work if they need a design', async ({ kiln, page }) => {
    await makeOwnWork(kiln);
    await page.goto('about:blank');
    await openHome(page, '#/home');
    await kiln.drop({ 'answer.pl': 'UCLA pl 1.0\na 0 0\nb 3 0\n' });
    await expect(title(page)).toHaveText('mine');
    await expect(page.getByText(/overlap/i).first()).toBeVisible();
    expect(await kiln.json()).toMatchObject({ given: 'answer.pl', legal: false });
  });
});

test('an embedded page never shows the home page, and stores nothing on any bench', async ({
  kiln,
  page,
}) => {
  for (const route of ['#/?embed', '#/home?embed', '#/floorplan?example=six-blocks&embed'])
    await kiln.open(route);
  await expect(title(page)).toHaveText('Six blocks');
  await expect(link(page, 'Home')).toHaveCount(0);
  await link(page, 'Link').click();
  await expect(title(page)).toHaveText('Eight latches');
  await kiln.run();
  expect(await page.evaluate(async () => [await indexedDB.databases(), localStorage.length])).toEqual([
    [],
    0,
  ]);
});

test('the rail fits and explains each bench, and so does the menu of a phone', async ({ kiln, page }) => {
  await kiln.open('#/link');
  expect(await page.locator('.rail').evaluate((rail) => rail.scrollHeight)).toBeLessThanOrEqual(720);
  await link(page, 'Temporal').hover();
  await expect(page.getByRole('tooltip')).toContainText('where and when');
  await title(page).hover();
  await link(page, 'Temporal').focus();
  await page.keyboard.press('Tab');
  await expect(link(page, 'Buses')).toHaveAccessibleDescription(/bundles of wires/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);

  await page.setViewportSize({ width: 390, height: 844 });
  await expect(link(page, 'Timing')).toBeHidden();
  await kiln.button('Benches').click();
  await expect(link(page, 'Timing')).toContainText('slowest path');
  expect(await kiln.seriousFindings()).toEqual([]);
  await link(page, 'Timing').click();
  await expect(title(page)).toHaveText('Carry-skip adder');
  await expect(page.getByRole('dialog')).toBeHidden();
});
