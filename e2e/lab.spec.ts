import { readFileSync } from 'node:fs';
import { expect, KilnPage, test } from './kiln-page';

async function openSix(kiln) {
  await kiln.open();
  await kiln.finish(() => kiln.choose('Six blocks'));
}

test('a race runs its rivals side by side, one of them a typed formula', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.choose('Thirty blocks');
  await kiln.set('Move budget', '40000');
  await kiln.button('Race').click();
  await kiln.button('Add a rival').click();
  const third = page.getByRole('group', { name: 'Rival 3' });
  await third.getByLabel('Schedule').selectOption('formula');
  await third.getByLabel('Temperature', { exact: true }).fill('T0 / q');
  await kiln.page.keyboard.press('Control+Enter');
  await expect(page.getByRole('region', { name: 'Picture' })).toContainText('"q" is not known');
  await third.getByLabel('Temperature', { exact: true }).fill('T0 / n^2');
  await expect(third.locator('.trace path')).toHaveAttribute('d', /^M/);
  await kiln.run();

  await expect(page.locator('.lane canvas')).toHaveCount(3);
  await expect(page.getByLabel('Cost', { exact: true }).locator('.trace')).toHaveCount(3);
  await expect(page.locator('.band title')).toHaveText(['random search', 'pseudo-greedy', 'hill climbing']);
  await page.locator('.lane > button').nth(1).click();
  expect(await kiln.json()).toMatchObject({ schedule: 'fast-sa', moves: 40_000 });
});

test('scrubbing shows the run as it was', async ({ kiln, page }) => {
  await openSix(kiln);
  const end = await kiln.picture();
  const total = await kiln.number('Moves');
  await page.getByLabel('Timeline').fill('100');
  await expect(kiln.results).toContainText('At this moment');
  expect((await kiln.number('Moves')) / total).toBeCloseTo(0.1, 1);
  await page.getByLabel('Timeline').fill('0');
  await expect(kiln.figure('Moves')).toHaveText('0');
  expect(await kiln.picture()).not.toBe(end);
  await page.getByLabel('Timeline').fill('1000');
  await expect(kiln.results).toContainText('Legal, as checked');
});

test('a stepped move’s verdict follows from its figures', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.setUp({
    bench: 'floorplan',
    example: 'six-blocks',
    options: { schedule: 'classic', moves: 400, steps: 40, coolingRatio: 0.85 },
    speed: 1,
  });
  await expect(page.getByRole('region', { name: 'This move' })).toBeVisible();
  await kiln.button('Step').click();
  await page.waitForTimeout(1200);
  for (let step = 0; step < 8; step++) {
    const moves = await kiln.number('Moves');
    await kiln.button('Step').click();
    await expect.poll(() => kiln.number('Moves')).toBe(moves + 1);
    const probability = Math.min(
      1,
      Math.exp(-(await kiln.number('Cost change Δ')) / (await kiln.number('Temperature T'))),
    );
    expect(await kiln.number('Probability')).toBeCloseTo(probability, 2);
    const verdict = (await kiln.number('Draw')) <= probability ? 'Accepted' : 'Rejected';
    await expect(page.getByRole('region', { name: 'This move' }).getByRole('status')).toHaveText(verdict);
  }
});

test('blocks are swapped, turned and pinned by hand, and annealing goes on from there', async ({
  kiln,
  page,
}) => {
  await openSix(kiln);
  const before = await kiln.json();
  await kiln.button('Blocks').click();
  await page.getByLabel('Name of row 1').click();
  await kiln.finish(() => kiln.button('Rotate').click());
  expect((await kiln.json()).blocks[0]).toMatchObject({ w: before.blocks[0].h, h: before.blocks[0].w });
  await kiln.button('Undo').click();
  expect((await kiln.json()).blocks).toEqual(before.blocks);

  // The first block is selected; find another by pointing into the plan.
  const canvas = page.getByLabel('Floorplan of 6 blocks');
  const { width, height } = (await canvas.boundingBox())!;
  for (const [dx, dy] of [
    [0, 0],
    [-60, -60],
    [60, 60],
    [-60, 60],
  ]) {
    await page.getByLabel('Name of row 1').click();
    await canvas.click({ position: { x: width / 2 + dx, y: height / 2 + dy }, modifiers: ['Shift'] });
    if (await kiln.button('Swap').isEnabled()) break;
  }
  await kiln.finish(() => kiln.button('Swap').click());
  const swapped = await kiln.json();
  expect(swapped.legal).toBe(true);
  expect(swapped.blocks).not.toEqual(before.blocks);

  await page.getByLabel('Name of row 1').click();
  await kiln.finish(() => kiln.button('Pin').click());
  await kiln.finish(() => kiln.button('Anneal on from here').click());
  const after = await kiln.json();
  expect(after.blocks[0]).toEqual({ ...swapped.blocks[0], fixed: true });
  expect(after.deadSpace).toBeLessThanOrEqual(swapped.deadSpace);
});

test('many seeds give a distribution and a success rate', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.choose('Thirty blocks');
  await kiln.set('Move budget', '20000');
  await kiln.button('Many seeds').click();
  await kiln.set('Number of seeds', '5');
  await kiln.run();
  await expect(page.getByRole('region', { name: 'Distribution' })).toContainText('5 of 5 (100%)');
  await expect(page.locator('.sample')).toHaveCount(5);
  await page.locator('.sample', { hasText: 'Seed 4' }).click();
  expect(await kiln.json()).toMatchObject({ seed: 4 });
});

test('a link restores input, options and seed, with its note and hidden controls', async ({
  kiln,
  page,
  browser,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ 'mine.csv': 'name,width,height\na,5,2\nb,3,4\nc,2,2\nd,7,1\n' }));
  await kiln.set('Seed', '9');
  await kiln.run();
  const { blocks } = await kiln.json();
  await kiln.button('Share').click();
  const link = page.getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/\?d=/);
  await page.getByLabel('Note, shown with the picture').fill('Look <b>here</b>');
  const unhidden = await link.inputValue();
  await page.getByLabel('Options and files').check();
  await expect(link).not.toHaveValue(unhidden);

  const student = new KilnPage(await browser.newPage());
  await student.open(`${await link.inputValue()}&embed`);
  await expect(student.results).toContainText('Legal, as checked');
  await expect(student.page.getByText('Look <b>here</b>')).toBeVisible();
  await expect(student.page.getByRole('complementary', { name: 'Inputs' })).toBeHidden();
  expect(await student.json()).toMatchObject({ seed: 9, blocks });
  await student.page.close();
});

test('input too large for a link goes in a project file', async ({ kiln, page }) => {
  const rows = Array.from({ length: 1500 }, (_, index) => `b${index},${1 + Math.abs(Math.sin(index))},2`);
  await kiln.open();
  await kiln.set('Move budget', '10');
  await kiln.finish(() => kiln.drop({ 'large.csv': ['name,width,height', ...rows].join('\n') }));
  const result = await kiln.json();
  await kiln.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const { name, bytes } = await kiln.download('Project file');
  await kiln.button('Close').click();
  await kiln.choose('Six blocks');
  await kiln.finish(() => kiln.drop({ [name]: bytes.toString() }));
  expect(await kiln.json()).toEqual(result);
});

test('a damaged link says so, and the page still works', async ({ kiln, page }) => {
  await kiln.open('#/floorplan?d=eJyrVsrOzMlT');
  await expect(page.getByText('The link cannot be opened')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Phone SoC');
});

test('the link of format 1 opens', async ({ kiln, page }) => {
  await kiln.open(readFileSync('src/app/project/fixtures/version-1.link', 'utf8').trim());
  await expect(page.locator('.lane')).toHaveCount(2);
  await expect(page.getByText('Which cools better?')).toBeVisible();
});

test('every example opens and runs', async ({ kiln, page }) => {
  await kiln.open();
  const names = await page.locator('optgroup[label=Examples] option').allInnerTexts();
  expect(names.length).toBeGreaterThanOrEqual(6);
  for (const name of names) {
    await kiln.finish(async () => {
      const dock = page.getByRole('region', { name: 'Run control' });
      const before = await dock.getAttribute('data-trial');
      await kiln.choose(name);
      await expect(dock).not.toHaveAttribute('data-trial', before!);
      await expect(page.locator('.picture canvas').first()).toBeVisible();
      await page.locator('.picture canvas').first().press('s');
    });
    await expect(kiln.figure('Size'), name).toBeVisible();
  }
});
