import type { Locator, Page } from '@playwright/test';
import { linkHash } from '../src/app/project/link';
import { newProject, type Project } from '../src/app/project/format';
import { expect, test, type KilnPage } from './kiln-page';

const FILES = [{ name: 'abc.csv', text: 'name,width,height\na,4,2\nb,3,3\nc,2,5\n' }];
const PAIR = { representation: 'sequence-pair', code: 'a b c, b a c', moves: 0 };

async function open(kiln: KilnPage, project: Partial<Project>) {
  await kiln.open(
    await linkHash(
      newProject({ bench: 'floorplan', name: 'Three', files: FILES, view: { tree: true }, ...project }),
    ),
  );
}

const field = (page: Page) => page.getByLabel('Code as text');
const chip = (page: Page, within: string, name: string) =>
  page.getByLabel(within, { exact: true }).getByTitle(name, { exact: true });

/** The target is found once the drag has begun, since free places show only then. */
async function drag(page: Page, from: Locator, to: Locator) {
  await from.hover();
  const { x, y } = (await from.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x - 8, y - 8);
  const target = (await to.boundingBox())!;
  await page.mouse.move(target.x + target.width / 2, target.y + target.height / 2, { steps: 3 });
  await page.mouse.up();
}

test('a typed code repacks the plan, a malformed one is explained, and undo goes back', async ({
  kiln,
  page,
}) => {
  await open(kiln, { options: PAIR });
  await expect(kiln.figure('Size')).toHaveText('6 × 5');
  await field(page).fill('<abc, ab');
  await expect(page.getByLabel('Code pane')).toContainText('This "<" is never closed.');
  await expect(kiln.figure('Size')).toHaveText('6 × 5');
  await page.keyboard.type('c>');
  await expect(kiln.figure('Size')).toHaveText('9 × 5');
  await expect(field(page)).toBeFocused();
  await expect(field(page)).toHaveValue('<abc, abc>');
  expect(await kiln.json()).toMatchObject({ representation: 'sequence-pair', code: 'a b c, a b c' });
  await page.keyboard.press('Control+z');
  await expect(kiln.figure('Size')).toHaveText('6 × 5');
  await expect(field(page)).toHaveValue(PAIR.code);
});

test('a sequence is reordered by dragging and by keyboard, and its graphs add up to the plan', async ({
  kiln,
  page,
}) => {
  await open(kiln, { options: PAIR });
  await chip(page, 'First sequence', 'a').hover();
  await expect(page.getByLabel('Key to the sides')).toContainText('Below a: after it, then before it');
  const fillOf = (target: Locator) => target.evaluate((element) => getComputedStyle(element).backgroundColor);
  const swatch = page.getByRole('listitem').filter({ hasText: 'Below a' }).locator('i');
  expect(await fillOf(chip(page, 'Second sequence', 'b'))).toBe(await fillOf(swatch));

  await drag(page, chip(page, 'First sequence', 'c'), chip(page, 'First sequence', 'a'));
  await expect(field(page)).toHaveValue('c a b, b a c');
  await chip(page, 'Second sequence', 'b').focus();
  for (const code of ['c a b, a b c', 'c a b, a c b']) {
    await page.keyboard.press('ArrowRight');
    await expect(field(page)).toHaveValue(code);
  }
  expect(await kiln.seriousFindings()).toEqual([]);
  await kiln.button('Graphs').click();
  await expect(page.getByLabel('Longest horizontal path')).toHaveText('width = 4 + 3 = 7');
  await expect(page.getByLabel('Longest vertical path')).toHaveText('height = 2 + 5 = 7');
  await expect(kiln.figure('Size')).toHaveText('7 × 7');
});

test('tree nodes are swapped, moved and turned, with a mouse or without', async ({ kiln, page }) => {
  await open(kiln, { options: { code: 'a(b, c)', moves: 0 } });
  const node = (name: string) => chip(page, 'B*-tree', name);
  await drag(page, node('a'), node('c'));
  await expect(field(page)).toHaveValue('c(b, a)');
  await drag(page, node('a'), kiln.button('Make it the left child of b'));
  await expect(field(page)).toHaveValue('c(b(a, -), -)');
  await expect(kiln.figure('Size')).toHaveText('9 × 5');

  await node('a').press('Enter');
  await kiln.button('Make it the right child of c').press('Enter');
  await expect(field(page)).toHaveValue('c(b, a)');
  await node('b').press('x');
  await expect(field(page)).toHaveValue('c(a, b)');
  await kiln.button('Turn the selected block').click();
  await expect(field(page)).toHaveValue("c(a', b)");
  await expect(kiln.figure('Size')).toHaveText('4 × 8');
  expect(await kiln.seriousFindings()).toEqual([]);
});

test('a plan is built block by block', async ({ kiln, page }) => {
  await open(kiln, { options: { code: 'a(c, b)', moves: 0 }, view: { tree: true, built: 1 } });
  await expect(page.getByLabel('Next to pack')).toContainText('c (2 wide, 5 high), the left child of a');
  const before = await kiln.picture();
  await kiln.button('Next block').click();
  await expect(page.getByLabel('Blocks packed')).toHaveText('2 of 3');
  await expect(page.getByLabel('Next to pack')).toContainText('the right child of a');
  expect(await kiln.picture()).not.toBe(before);
});

test('a plan is rewritten in another code, Run goes on from it, and other files drop it', async ({
  kiln,
  page,
}) => {
  await open(kiln, { options: { moves: 2000 } });
  await field(page).fill('a(b, c)');
  await expect(kiln.figure('Size')).toHaveText('7 × 7');
  await page.getByLabel('Kind of code').selectOption('corner-block-list');
  await expect(field(page)).toHaveValue(/^S = a/);
  await expect(page.getByLabel('The three lists').getByRole('row')).toHaveCount(4);
  await kiln.run();
  const { code, representation, area } = await kiln.json();
  expect([representation, area]).toEqual(['corner-block-list', 30]);
  await expect(field(page)).toHaveValue(code);
  await kiln.finish(() => kiln.drop({ 'other.csv': 'name,width,height\np,1,2\nq,2,2\n' }));
  await expect(page.getByRole('alert').filter({ hasText: 'Code' })).toHaveCount(0);
  await expect(kiln.figure('Size')).toHaveText(/3 × 2|2 × 3/);
});

test('a code that no longer suits the blocks says so, and can be dropped', async ({ kiln, page }) => {
  await page.goto(
    await linkHash(
      newProject({ bench: 'floorplan', name: 'Three', files: FILES, options: { code: 'a(b, -)' } }),
    ),
  );
  await expect(page.getByRole('region', { name: 'Picture' })).toContainText('"c" is missing from the tree');
  await kiln.finish(() => kiln.button('Start without the code').click());
  await expect(kiln.results).toContainText('Legal');
});

test('a hand edit takes the place of the code', async ({ kiln, page }) => {
  await open(kiln, { options: { ...PAIR, moves: 500 } });
  await expect(kiln.button('Start from scratch')).toBeVisible();
  await chip(page, 'First sequence', 'a').click();
  await kiln.finish(() => kiln.button('Rotate').click());
  await expect(kiln.button('Start from scratch')).toHaveCount(0);
  await expect(page.getByLabel('Kind of code')).toHaveValue('b-star-tree');
});

test('a plan that came from no code says so', async ({ kiln, page }) => {
  await open(kiln, {
    files: [{ name: 'apart.csv', text: 'name,width,height,x,y\na,4,2,0,0\nb,3,3,6,1\n' }],
    options: { start: 'given', moves: 0 },
  });
  await expect(page.getByLabel('Code pane')).toContainText('did not come from a code');
  await kiln.button('Pack this tree').click();
  await expect(kiln.figure('Size')).toHaveText('7 × 3');
  await expect(page.getByLabel('Code pane')).not.toContainText('did not come from a code');
});

test('each lane of a race shows its code', async ({ kiln, page }) => {
  const rivals = ['b-star-tree', 'sequence-pair', 'corner-block-list'].map((representation) => ({
    representation,
  }));
  await open(kiln, { mode: 'race', rivals, options: { moves: 500 } });
  await expect(page.getByLabel('The B*-tree')).toHaveText(/^[abc]'?\(.*\)$/);
  await expect(page.getByLabel('The sequence pair')).toHaveText(/^[abc' ]+, [abc ]+$/);
  await expect(page.getByLabel('The corner block list')).toHaveText(/^S = .*; L = .*; T = /);
});

test('on a phone the code is under the plan', async ({ kiln, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(
    await linkHash(
      newProject({ bench: 'floorplan', name: 'Three', files: FILES, options: PAIR, view: { tree: true } }),
    ),
  );
  const pane = (await page.getByLabel('Code pane').boundingBox())!;
  const plan = (await page.getByLabel('Floorplan of 3 blocks').boundingBox())!;
  expect(pane.y).toBeGreaterThanOrEqual(plan.y + plan.height);
  expect(plan.height).toBeGreaterThan(180);
  expect(await kiln.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
