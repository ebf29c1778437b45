import { examplePath, kilnJson } from '../src/testing/kiln-command';
import { dataPath, hasData } from '../src/testing/shared-data';
import { expect, test } from './kiln-page';

const THIRTY = ['csv', 'nets', 'pl'].map((extension) => examplePath(`floorplan/thirty.${extension}`));
const THREE = { 'three.csv': 'name,width,height\na,4,2\nb,2,2\nc,2,2\n' };

test('the first visit shows an example annealing, which can be paused, stepped and stopped', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Phone SoC');
  await kiln.button('Pause').click();
  await kiln.button('Step').click();
  await expect(page.getByRole('region', { name: 'This move' })).toContainText(/Accepted|Rejected/);
  const moves = await kiln.number('Moves');
  const picture = await kiln.picture();
  await kiln.button('Step').click();
  await expect.poll(() => kiln.number('Moves')).toBe(moves + 1);

  await kiln.button('Resume').click();
  await expect.poll(() => kiln.number('Moves')).toBeGreaterThan(moves + 20_000);
  expect(await kiln.picture()).not.toBe(picture);
  await kiln.button('Stop').click();
  await expect(kiln.results).toContainText('Legal, as checked');
});

test('n100 opens with the plan in its .pl, and is then annealed within the room that this plan takes', async ({
  kiln,
  page,
}) => {
  test.skip(!hasData('floorplan'));
  await kiln.open();
  await kiln.finish(() =>
    kiln.drop(['blocks', 'nets', 'pl'].map((extension) => dataPath(`floorplan/gsrc-hard/n100.${extension}`))),
  );
  await expect(page.getByRole('banner')).toContainText('100 blocks · 885 nets');
  const given = await kiln.json();
  expect(given.blocks[0]).toMatchObject({ name: 'sb0', x: 146, y: 376 });
  await kiln.set('Move budget', '1000000');
  await kiln.run();
  await expect(kiln.button('Scale pads to outline')).toBeVisible();
  const { legal, blocks, outline, hpwl } = await kiln.json();
  expect(legal).toBe(true);
  expect(hpwl).toBeLessThan(given.hpwl);
  expect(outline).toEqual({ width: given.width, height: given.height });
  expect(blocks.filter(({ x, y, w, h }) => x + w <= outline.width && y + h <= outline.height)).toHaveLength(
    100,
  );
});

test('ami33, whose positions are placeholders, settles into an outline of its own', async ({ kiln }) => {
  test.skip(!hasData('floorplan'));
  await kiln.open();
  await kiln.finish(() =>
    kiln.drop(
      ['blocks', 'nets', 'pl'].map((extension) => dataPath(`floorplan/mcnc-hard/ami33.${extension}`)),
    ),
  );
  await expect(kiln.results).toContainText('Kiln’s plan');
  const { legal, outline } = await kiln.json();
  expect(legal).toBe(true);
  expect(outline.width).toBeCloseTo(Math.sqrt(1.1 * 1_156_449), 6);
});

for (const schedule of ['tuned', 'fast-sa']) {
  test(`page and command line give the same plan under ${schedule}`, async ({ kiln }) => {
    await kiln.open();
    await kiln.drop(THIRTY);
    await expect(kiln.page.getByRole('heading', { level: 1 })).toHaveText('thirty');
    for (const [label, value] of Object.entries({
      Whitespace: '20',
      Seed: '7',
      'Move budget': '150000',
      Chains: '2',
      Schedule: schedule,
    })) {
      await kiln.set(label, value);
    }
    await kiln.run();
    const flags = [
      '--whitespace',
      0.2,
      '--seed',
      7,
      '--moves',
      150_000,
      '--workers',
      2,
      '--schedule',
      schedule,
    ];
    expect({ ...(await kiln.json()), seconds: 0 }).toEqual({
      ...kilnJson('floorplan', ...THIRTY, ...flags),
      seconds: 0,
    });
  });
}

test('every export reads back as the same plan, or is a picture', async ({ kiln }) => {
  await kiln.open();
  await kiln.drop(THIRTY);
  await kiln.set('Move budget', '100000');
  await kiln.run();
  const { blocks, hpwl } = await kiln.json();
  const places = (plan) => plan.map(({ name, x, y, w, h }) => ({ name, x, y, w, h }));
  expect((await kiln.download('PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
  expect((await kiln.download('SVG')).bytes.toString()).toContain('<title>alu0</title>');

  for (const label of ['Bookshelf', 'JSON', 'CSV', 'HotSpot']) {
    const { name, bytes } = await kiln.download(label);
    await kiln.finish(() => kiln.drop({ [name]: bytes.toString() }));
    const again = await kiln.json();
    expect(places(again.blocks), label).toEqual(places(blocks));
    expect(again).toMatchObject({
      legal: true,
      moves: 0,
      hpwl: ['Bookshelf', 'JSON'].includes(label) ? hpwl : 0,
    });
  }
});

test('a broken file is underlined, and the result stays', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(THREE));
  await kiln.drop({ 'bad.csv': 'name,width,height\na,4,2\nb,two,2\n' });
  await expect(page.getByRole('region', { name: 'Picture' }).getByRole('alert')).toContainText(
    /bad\.csv:3:3.*"two"/,
  );
  await expect(page.locator('.cm-lintRange-error')).toHaveText('two');
  await expect(kiln.figure('Dead space')).toHaveText('0.00%');

  await page.getByLabel('Text of bad.csv').fill('name,width,height\na,4,2\nb,3,3\n');
  await kiln.finish(() => kiln.button('Input changed: run again').click());
  expect((await kiln.json()).blocks).toHaveLength(2);
});

test('an impossible outline is explained before the run', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(THREE));
  const alert = page.getByRole('region', { name: 'Picture' }).getByRole('alert');
  await kiln.set('Outline', '4x3');
  await expect(alert).toContainText('The blocks cover 16, but the 4 × 3 outline holds only 12');
  await kiln.set('Outline', '100x1.5');
  await expect(alert).toContainText('Block a (4 × 2) cannot fit');
  await kiln.button('Back to the last good input').click();
  await expect(alert).toBeHidden();
});

test('the table edits the design, and undo takes it back', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(THREE));
  await kiln.button('Blocks').click();
  await page.getByLabel('Width of row 1').fill('6');
  await page.keyboard.press('Enter');
  await kiln.run();
  expect((await kiln.json()).blocks.map(({ w, h }) => w * h)).toEqual([12, 4, 4]);
  await kiln.button('Add a block').click();
  await expect(page.getByRole('banner')).toContainText('4 blocks');
  await kiln.button('Undo').click();
  await kiln.button('Undo').click();
  await expect(page.getByLabel('Width of row 1')).toHaveValue('4');
});

test('inputs, options and the last result survive a reload', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(THREE));
  await kiln.set('Seed', '42');
  await kiln.run();
  const before = await kiln.json();
  await page.reload();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('42');
  expect(await kiln.json()).toEqual(before);
  await expect(kiln.button('Input changed: run again')).toBeHidden();

  await kiln.choose('Six blocks');
  await expect(page.getByRole('option', { name: /^three \(/ })).toBeAttached();
});

test('two block lists in one drop ask for a choice', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop({ ...THREE, 'other.csv': 'name,area\nsoft,9\n' });
  await kiln.finish(() =>
    page
      .getByRole('dialog')
      .getByRole('button', { name: /other\.csv/ })
      .click(),
  );
  expect((await kiln.json()).blocks.map(({ name }) => name)).toEqual(['soft']);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ kiln, page }) => {
    await page.emulateMedia({ colorScheme });
    await kiln.open();
    await kiln.finish(() => kiln.drop(THREE));
    for (const tab of ['Options', 'Files', 'Blocks']) {
      await kiln.button(tab).click();
      expect(await kiln.seriousFindings()).toEqual([]);
    }
  });
}
