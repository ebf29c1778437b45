import type { Route } from '@playwright/test';
import { examplePath, kilnJson } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

const FILES = ['memories.def', 'memories.lef'].map((name) => examplePath(`macro/${name}`));

test('the example is placed as by the command', async ({ kiln }) => {
  await kiln.open('#/macro');
  await expect(kiln.figure('Displacement')).toBeVisible();
  const files = ['nodes', 'nets', 'pl', 'scl'].map((extension) =>
    examplePath(`macro/controller.${extension}`),
  );
  const { hpwl, legal } = await kiln.json();
  expect([legal, hpwl]).toEqual([true, kilnJson('macro', ...files).hpwl]);
});

test('a dropped DEF is placed as by the command, and keeps off a drawn blockage and a pinned macro', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.drop(FILES);
  await expect(kiln.figure('Displacement')).toBeVisible();
  const first = await kiln.json();
  expect(first.blocks).toEqual(kilnJson('macro', ...FILES).blocks);

  const plan = page.getByLabel('Placement of memories');
  await plan.press(']');
  await kiln.button('Pin it here').click();
  await expect(kiln.button('Unpin')).toBeVisible();
  await kiln.button('Draw a blockage').click();
  const { x, y, width, height } = await plan.boundingBox();
  await page.mouse.move(x + 0.45 * width, y + 0.45 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.55 * width, y + 0.55 * height);
  await page.mouse.up();
  await kiln.button('Constraints').click();
  await expect(page.getByRole('gridcell', { name: 'Blockage' })).toBeVisible();
  await kiln.set('w of row 1', '50');
  await page.keyboard.press('Enter');
  await kiln.run();
  const second = await kiln.json();
  expect([second.legal, second.blocks[0]]).toEqual([true, first.blocks[0]]);
  expect(second.blocks).not.toEqual(first.blocks);
  expect((await kiln.download('DEF')).bytes.toString()).toContain('bank0/ram0 sram + FIXED');
});

test('each stage shows the plots that it has data for, and says what it does', async ({ kiln, page }) => {
  await kiln.open('#/macro');
  await expect(kiln.figure('Displacement')).toBeVisible({ timeout: 100_000 });
  const titles = page.locator('.plots figcaption > :first-child');
  await expect(titles).toHaveText(['HPWL, file units', 'Overflow', 'Temperature', 'Cost']);
  await expect(page.getByText('Lengths are in the files’ own unit')).toBeVisible();
  await expect(page.getByText('Packed top left')).toBeVisible();
  const stages = page.getByRole('region', { name: 'Stages' });
  await expect(stages.getByRole('listitem')).toHaveCount(6);
  await expect(page.locator('.macro-aside').getByLabel('Colour key')).toHaveText('CornerStackedBeside');

  await kiln.button(/^Step/).click();
  await expect(stages.locator('[aria-current]')).toContainText('global placement');
  await expect(stages).toContainText('Macros may overlap for now');
  await expect(titles).toHaveText(['HPWL, file units', 'Overflow']);
  await expect(kiln.figure('Temperature')).toBeHidden();
});

test('a paused race comes on screen only when each lane has a worker to fill it', async ({ kiln, page }) => {
  await kiln.open('#/macro');
  await expect(kiln.figure('Displacement')).toBeVisible();
  const dock = page.getByRole('region', { name: 'Run control' });
  const before = await dock.getAttribute('data-trial');
  // The first lane takes over the worker of the last run. That of the second is slow to load.
  const held: Route[] = [];
  await page.context().route(/assets\/macro-[^/]*\.js$/, (route) => void held.push(route), { times: 1 });
  await page.getByText('Race', { exact: true }).click();
  await kiln.button('Step').click();
  await expect.poll(() => held.length).toBe(1);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await dock.getAttribute('data-trial')).toBe(before);

  await held[0].continue();
  await expect(page.locator('.lane canvas')).toHaveCount(2);
  await expect(page.locator('.lane-figures')).toHaveText(['global placement', 'global placement']);
  await expect(kiln.button('Resume')).toBeVisible();
});
