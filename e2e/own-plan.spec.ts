import { newProject } from '../src/app/project/format';
import { linkHash } from '../src/app/project/link';
import { drag, edit, mapOf, planOf, pull } from './hand-page';
import { expect, test, type KilnPage } from './kiln-page';

const FILES = [
  { name: 'three.csv', text: 'name,width,height\na,4,2\nb,2,2\nc,2,2\n' },
  { name: 'three.nets', text: 'UCLA nets 1.0\nNumNets : 1\nNumPins : 2\nNetDegree : 2\na B\nc B\n' },
];
const INVITATION = 'Drag here to draw your first block';

const standing = (kiln: KilnPage) => kiln.page.getByRole('region', { name: 'Whose plan' });
const places = async (kiln: KilnPage) => (await kiln.json()).blocks.map(({ x, y, w, h }) => [x, y, w, h]);
const open = async (kiln: KilnPage, options: object, view = {}) =>
  kiln.open(
    await linkHash(
      newProject({ bench: 'floorplan', name: 'Three', files: FILES, options: { ...options }, view }),
    ),
  );

/** Two blocks far apart, and a search beside them. */
async function drawAndChallenge(kiln: KilnPage) {
  await kiln.page.goto('#/floorplan?new');
  await expect(kiln.page.getByText(INVITATION)).toBeVisible();
  await edit(kiln, [1, 1], [7, 5]);
  await expect(standing(kiln)).toContainText('Edited by hand');
  await edit(kiln, [20, 1], [26, 5]);
  const yours = await places(kiln);
  await kiln.finish(() => kiln.button('Can Kiln do better?').click());
  return yours;
}

test('an edit to Kiln’s plan keeps the user’s own within reach', async ({ kiln, page }) => {
  const yours = await drawAndChallenge(kiln);
  await kiln.button('Kiln’s').click();
  await edit(kiln, [2, 2], [2, 12]);
  await expect(page.locator('.notices')).toContainText('kept under Recent');
  expect(await places(kiln)).not.toEqual(yours);
  await kiln.finish(() => kiln.button('Go back to it').click());
  expect(await places(kiln)).toEqual(yours);
  await edit(kiln, [23, 3], [15, 3]);
  await expect(page.locator('.notices')).toBeEmpty();
});

test('side by side, the same blocks cover as many pixels in both plans', async ({ kiln, page }) => {
  await drawAndChallenge(kiln);
  const coloured = () =>
    page.locator('.pair canvas').evaluateAll((canvases: HTMLCanvasElement[]) =>
      canvases.map((canvas) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40).length;
      }),
    );
  await expect.poll(() => coloured().then(([yours, kilns]) => yours / kilns)).toBeCloseTo(1, 0.7);
});

test('a block is drawn while the one before it is still being judged', async ({ kiln, page }) => {
  await page.goto('#/floorplan?new');
  await expect(page.getByText(INVITATION)).toBeVisible();
  const at = await mapOf(page);
  await drag(page, at(1, 1), at(7, 5));
  await pull(page, at(12, 1), at(15, 4));
  // Long enough for the first verdict to come in the middle of the drag.
  await page.waitForTimeout(1500);
  await page.mouse.move(...at(16, 5));
  await page.mouse.up();
  await expect(page.getByRole('banner')).toContainText('2 blocks');
  await expect(kiln.results).toContainText('Legal, as checked');
});

test('a new design drops the last result at once, and names its empty file', async ({ kiln, page }) => {
  await open(kiln, { moves: 0 });
  let release = () => {};
  const sheet = new Promise<void>((resolve) => (release = resolve));
  await page.route(/BlankPicture/, (route) => sheet.then(() => route.continue()));
  await kiln.button('Blocks').click();
  await kiln.button('New design').click();
  await expect(kiln.results).not.toContainText('Legal, as checked');
  release();
  await expect(page.getByText(INVITATION)).toBeVisible();
  await kiln.button('Files').click();
  await kiln.button('New file').click();
  await page.getByLabel('Name of the new file').fill('chip.csv');
  await page.keyboard.press('Enter');
  const fault = page.getByRole('region', { name: 'Picture' }).getByRole('alert');
  expect(await fault.innerText()).toContain('found an empty file');
});

test('under a mix, the bar and Earlier runs give both figures', async ({ kiln, page }) => {
  await open(kiln, { objective: 'mix', moves: 2000 });
  await expect(kiln.results).toContainText('Legal, as checked');
  await edit(kiln, [1, 1], [1, 2.5]);
  for (const figure of [/wirelength/i, /dead space/i]) {
    await expect(page.locator('.history')).toContainText(figure);
    await expect(standing(kiln)).toContainText(figure);
  }
});

test('a code that is only packed has no plots, and no button lies on its plan', async ({ kiln, page }) => {
  await open(kiln, { representation: 'sequence-pair', code: 'a b c; a b c', moves: 500 }, { tree: true });
  await expect(page.locator('.plots')).toBeVisible();
  await kiln.finish(() => page.getByLabel('Kind of code').selectOption('corner-block-list'));
  await expect(page.locator('.plots')).toHaveCount(0);
  await expect(page.getByLabel('The three lists').locator('th')).toHaveText([/^S/, /^L/, 'T', 'covers']);
  const button = (await kiln.button('Start from scratch').boundingBox())!;
  expect(button.y + button.height).toBeLessThanOrEqual((await planOf(page).boundingBox())!.y);
});

test('in a small window, the menu of codes shows its whole name', async ({ kiln, page }) => {
  await open(kiln, { representation: 'slicing', moves: 0 }, { tree: true });
  const width = async () => (await page.getByLabel('Kind of code').boundingBox())!.width;
  const whole = await width();
  await page.locator('.code-pane').evaluate((pane) => (pane.style.maxWidth = '230px'));
  expect(await width()).toBe(whole);
});
