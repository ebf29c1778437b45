import { expect, test } from './kiln-page';

const CHAIN = { 'chain.csv': 'name,area\nfirst,400\nsecond,100\nthird,200\nlast,300\n' };

async function openChain(kiln) {
  await kiln.open('#/array');
  await kiln.finish(() => kiln.drop(CHAIN));
}

test('a dropped block list stays on the bench, and its stages can be reordered', async ({ kiln, page }) => {
  await openChain(kiln);
  await expect(kiln.figure('Blocked wires')).toHaveText('0 of 3');
  await expect(page.getByText('the pair is array legal')).toBeVisible();

  await kiln.button('Stages').click();
  await page.getByLabel('Name of row 2').click();
  await expect(kiln.figure('Aspect limits')).toHaveText('0.0578 to 17.3');
  await kiln.button('Move the stage later').click();
  await expect(page.getByLabel('Name of row 3')).toHaveValue('second');
  await kiln.button('Limits').click();
  await expect(page.getByLabel('Max h/w of row 3')).toHaveValue('');
  await page.getByLabel('Max h/w of row 3').fill('0.5');
  await page.keyboard.press('Enter');
  await kiln.run();
  await page.getByLabel('Name of row 3').click();
  await expect(kiln.figure('Aspect limits')).toHaveText('0.0578 to 0.5');
  await page.getByLabel('Turns of row 3').click();
  await kiln.run();
  const { blocks } = await kiln.json();
  expect(blocks.map(({ name }) => name)).toEqual(['first', 'third', 'second', 'last']);
  expect(blocks[2].h / blocks[2].w).toBeLessThan(0.50001);
});

test('classic swaps leave wires blocked, and the graph says so', async ({ kiln, page }) => {
  await kiln.open('#/array');
  await kiln.set('Method', 'classic');
  await kiln.set('Move budget', '2000');
  await kiln.run();
  await expect(page.getByText(`Red: ${await kiln.number('Blocked wires')} wires`)).toBeVisible();
});

test('a dot of the scatter opens its plan', async ({ kiln, page }) => {
  await openChain(kiln);
  await kiln.button('Area against wire path').click();
  await expect(page.getByText('30 of 30 runs')).toBeVisible({ timeout: 30_000 });
  await kiln.finish(() => page.locator('circle.sample').last().dispatchEvent('click'));
  expect(await kiln.json()).toMatchObject({ method: 'classic-lsp', seed: 10 });
  await expect(page.getByLabel('Array of 4 stages')).toBeVisible();
});

test('the zoom buttons leave the names of the sequences free', async ({ kiln, page }) => {
  await kiln.open('#/array');
  const graph = page.locator('.drawing', { has: page.getByLabel('Oblique connectivity graph') });
  const [whole, buttons] = [
    (await graph.boundingBox())!,
    (await graph.locator('.zoom-buttons').boundingBox())!,
  ];
  expect(buttons.y + buttons.height).toBeLessThan(whole.y + whole.height / 2);
});
