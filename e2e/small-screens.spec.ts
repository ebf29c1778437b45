import type { Locator, Page } from '@playwright/test';
import { expect, test } from './kiln-page';
import { layoutFaults } from './layout-faults';
import { BENCHES, exampleLink } from './links';

const PHONE = { width: 390, height: 844 };
const EMBED = { width: 800, height: 500 };
const SIZES = [PHONE, EMBED, { width: 844, height: 390 }, { width: 768, height: 1024 }];
const SHORT = { moves: 3000 };
const SCHEDULES = ['classic', 'fast-sa', 'greedy', 'lam'];
const LESSON = `lesson: A long one
summary: Its steps are taller than a phone.
steps:
  - title: First
    setup: { bench: floorplan, example: six-blocks, options: { moves: 300 }, view: { tree: true } }
    text: ${'Some words to read. '.repeat(60)}
  - title: Second
    text: ${'More words to read. '.repeat(60)}
`;

test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

/** How much of each is on screen, across and down. */
function shownSizes(parts: Locator) {
  return parts.evaluateAll((elements) =>
    elements.map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return [
        Math.min(right, innerWidth) - left,
        Math.max(0, Math.min(bottom, innerHeight) - Math.max(0, top)),
      ];
    }),
  );
}

async function expectShown(parts: Locator, width: number, height: number) {
  const sizes = await shownSizes(parts);
  expect(sizes).not.toEqual([]);
  expect(sizes.filter(([across, down]) => across < width || down < height)).toEqual([]);
}

/** Resizing costs less than opening the page again. */
async function atEachSize(page: Page, sizes: typeof SIZES, check: (size: typeof PHONE) => Promise<void>) {
  for (const size of sizes) {
    await page.setViewportSize(size);
    await test.step(`${size.width} x ${size.height}`, () =>
      expect(async () => {
        await check(size);
        expect(await page.evaluate(layoutFaults)).toEqual([]);
      }).toPass({ timeout: 20_000 }));
  }
}

const pictures = (page: Page) => page.locator('.stage :is(canvas, .plot)');

for (const bench of BENCHES) {
  test(`${bench} shows its picture first and large, under a note of any length`, async ({ kiln, page }) => {
    await kiln.open(await exampleLink(bench, { note: 'A long note. '.repeat(150), speed: 3e4 }));
    await expect(pictures(page).first()).toBeVisible();
    if (await kiln.button('Pause').isVisible()) await page.keyboard.press('s');
    await page
      .locator('.options details')
      .evaluateAll((groups) => groups.forEach((group) => group.setAttribute('open', '')));
    await atEachSize(page, SIZES, async ({ width, height }) => {
      await expect(page.getByRole('heading', { level: 1 })).toBeInViewport({ ratio: 1, timeout: 1000 });
      await expectShown(page.locator('.stage > .picture'), 380, Math.min(390, 0.7 * height));
      await expectShown(pictures(page).first(), 300, 100);
      const drawn = (await shownSizes(pictures(page))).reduce(
        (total, [across, down]) => total + across * down,
        0,
      );
      expect(drawn / (width * height)).toBeGreaterThan(0.25);
    });
  });
}

for (const count of [2, 3, 4]) {
  test(`an embedded race of ${count} shows every plan`, async ({ kiln, page }) => {
    const rivals = SCHEDULES.slice(0, count).map((schedule) => ({ schedule }));
    await kiln.open(`${await exampleLink('floorplan', { mode: 'race', rivals, options: SHORT })}&embed`);
    await expect(pictures(page)).toHaveCount(count);
    await atEachSize(page, SIZES, () => expectShown(pictures(page), 170, 165));
  });
}

test('many seeds show their spread and a plan', async ({ kiln, page }) => {
  await kiln.open(await exampleLink('floorplan', { mode: 'seeds', seeds: 3, options: SHORT }));
  await expect(page.locator('.sample')).toHaveCount(3);
  await atEachSize(page, [PHONE, EMBED], () => expectShown(pictures(page), 340, 170));
});

test('in a lesson, the picture and the step are seen together', async ({ page, kiln }) => {
  await kiln.open('#/link');
  await kiln.drop({ 'long.yaml': LESSON });
  const card = page.getByRole('complementary', { name: 'Lesson' });
  await expect(card.getByRole('heading')).toBeVisible();
  await atEachSize(page, [PHONE, EMBED], async () => {
    await page.locator('main').evaluate((column) => column.scrollTo(0, 0));
    await expectShown(pictures(page).first(), 220, 170);
    await expectShown(card, 300, 160);
  });
  await page.setViewportSize(PHONE);
  await card.locator('> footer').scrollIntoViewIfNeeded();
  await expectShown(pictures(page).first(), 380, 170);
  await kiln.button(/^Next/).tap();
  await expect(card.getByRole('heading', { name: 'Second' })).toBeInViewport();
  expect(await page.locator('main').evaluate((column) => column.scrollTop)).toBe(0);
});

test('on a phone, the menu leads to the modes and dialogs, and files can be edited', async ({
  kiln,
  page,
}) => {
  await kiln.open(await exampleLink('floorplan', { options: SHORT }));
  for (const name of ['About this method', 'Keys', 'Projects', 'Share']) {
    await kiln.button('More').tap();
    await kiln.button(name).tap();
    await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(layoutFaults), name).toEqual([]);
    await kiln.button('Close').tap();
  }
  await kiln.button('More').tap();
  await kiln.button('Race').tap();
  await expect(kiln.button('Race')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Rivals' })).toBeVisible();
  for (const [tab, part] of Object.entries({ Files: '.editor', Blocks: '.data-table' })) {
    await kiln.button(tab).tap();
    await atEachSize(page, [PHONE], async () => {
      await page.locator(part).scrollIntoViewIfNeeded();
      await expectShown(page.locator(part), 380, 300);
    });
  }
  expect(await kiln.seriousFindings()).toEqual([]);
});
