import { examplePath } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

test('every bench opens on an example, and axe finds nothing serious there', async ({ kiln, page }) => {
  await kiln.open();
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.locator('.picture :is(canvas, svg)').first()).toBeVisible();
    await page.keyboard.press('s');
    await expect(kiln.button('Run')).toBeVisible();
    expect.soft(await kiln.seriousFindings(), page.url()).toEqual([]);
  }
});

test('the keyboard opens the dialogs, and axe finds nothing serious in them in the dark', async ({
  kiln,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await kiln.open('#/link');
  const openers = {
    Keys: () => page.keyboard.press('?'),
    Projects: () => page.keyboard.press('Control+s'),
    Share: () => kiln.button('Share').press('Enter'),
    'About this method': () => kiln.button('About this method').press('Enter'),
  };
  for (const [name, open] of Object.entries(openers)) {
    await open();
    await expect(page.getByRole('dialog', { name })).toBeVisible();
    expect.soft(await kiln.seriousFindings(), name).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
});

test('on a tablet the picture keeps its room, and a deck leaves the timing bench', async ({ kiln, page }) => {
  await kiln.open('#/timing');
  await kiln.drop([examplePath('circuit/rc.cir')]);
  await expect(kiln.figure('corner')).toBeVisible();
  for (const [width, height] of [
    [1024, 768],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    await expect
      .poll(() => page.evaluate(() => document.querySelector('main')!.clientWidth))
      .toBeGreaterThan(650);
    await expect(kiln.figure('Points')).toBeInViewport();
  }
});
