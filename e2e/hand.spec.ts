import { linkHash } from '../src/app/project/link';
import { newProject } from '../src/app/project/format';
import { NTU_ANSWERS, NTU_PROBLEM } from '../src/testing/course-files';
import { drag, edit, mapOf, planOf, pull, touch } from './hand-page';
import { expect, test, type KilnPage } from './kiln-page';

const FILES = {
  'three.csv': 'name,width,height,x,y\na,4,2,0,0\nb,3,3,3,0\nc,2,2,7,0\n',
  'three.nets': 'UCLA nets 1.0\nNumNets : 1\nNumPins : 2\nNetDegree : 2\na B\nc B\n',
};

/** As a lesson opens a plan. */
async function openGiven(kiln: KilnPage, view = {}, texts: Record<string, string> = FILES) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  const options = { start: 'given', moves: 0 };
  await kiln.open(await linkHash(newProject({ bench: 'floorplan', name: 'three', files, options, view })));
  await expect(kiln.results).toContainText(/Legal, as checked|Not legal/);
  await kiln.page.waitForLoadState('networkidle');
}

const places = async (kiln: KilnPage) =>
  (await kiln.json()).blocks.map(({ x, y, w, h }) => `${x},${y} ${w}x${h}`) as string[];

test('a dragged block snaps to its neighbour, moves no other, and is judged; undo takes it back', async ({
  kiln,
  page,
}) => {
  await openGiven(kiln, { nets: true });
  expect(await kiln.json()).toMatchObject({ legal: false, width: 9, height: 3, hpwl: 6 });
  await edit(kiln, [5, 1.5], [2.04, 3.46]);
  expect(await places(kiln)).toEqual(['0,0 4x2', '0,2 3x3', '7,0 2x2']);
  await edit(kiln, [8, 1], [5.04, 1.03]);
  expect(await kiln.json()).toMatchObject({
    legal: true,
    width: 6,
    height: 5,
    hpwl: 3,
    deadSpace: 1 - 21 / 30,
  });
  await edit(kiln, [5, 1], [4, 1]);
  await expect(kiln.results).toContainText('Not legal');
  await expect(kiln.figure('Dead space')).toHaveText('16.00% (overlap)');
  await kiln.button('Undo').click();
  await expect(kiln.figure('Dead space')).toHaveText('30.00%');
  await page.reload();
  expect(await places(kiln)).toEqual(['0,0 4x2', '0,2 3x3', '4,0 2x2']);
});

test('empty space and Shift pan, and Escape lets go of a block', async ({ kiln, page }) => {
  await openGiven(kiln);
  const before = await places(kiln);
  let at = await mapOf(page);
  await pull(page, at(1, 1), at(1, 3));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  const [[left], wanted] = [at(0, 0), at(2, 0)[0]];
  await drag(page, at(1, 2.6), at(3, 2.6));
  at = await mapOf(page);
  expect(Math.abs(at(0, 0)[0] - wanted)).toBeLessThan(3);
  await page.keyboard.down('Shift');
  await drag(page, at(2.5, 1), at(0.5, 1));
  await page.keyboard.up('Shift');
  expect(Math.abs((await mapOf(page))(0, 0)[0] - left)).toBeLessThan(3);
  expect(await places(kiln)).toEqual(before);
});

test('handles resize a hard block in the design, and keys move and turn it', async ({ kiln, page }) => {
  await openGiven(kiln, { grid: 1 });
  const at = await mapOf(page);
  await page.mouse.click(...at(1, 1));
  await pull(page, at(4, 2), at(2.9, 1.1));
  await expect(page.locator('.drag-tip')).toHaveText('3 × 1');
  await kiln.finish(() => page.mouse.up());
  await expect(kiln.results).toContainText('Legal, as checked');
  await kiln.finish(() => page.keyboard.press('r'));
  await kiln.finish(() => page.keyboard.press('ArrowRight'));
  expect(await places(kiln)).toEqual(['1,0 1x3', '3,0 3x3', '7,0 2x2']);
  await kiln.button('Blocks').click();
  await expect(page.getByLabel('Width of row 1')).toHaveValue('3');
  await expect(page.getByRole('banner')).toContainText('1 net');
});

test('a soft block keeps its area, within its range of aspects', async ({ kiln, page }) => {
  const table = 'name,width,height,area,min aspect,max aspect,x,y\ns,4,4,16,0.25,4,0,0\nh,2,6,,,,10,0\n';
  await openGiven(kiln, {}, { 'soft.csv': table });
  await page.mouse.click(...(await mapOf(page))(2, 2));
  await edit(kiln, [4, 2], [9.5, 2]);
  expect(await places(kiln)).toEqual(['0,0 8x2', '10,0 2x6']);
  await expect(kiln.results).toContainText('Legal, as checked');
});

test('a view can forbid resizing, or every edit', async ({ kiln, page }) => {
  await openGiven(kiln, { resize: false, grid: 1 });
  await page.mouse.click(...(await mapOf(page))(8, 1));
  await edit(kiln, [8.98, 1], [7.98, 1]);
  expect((await places(kiln))[2]).toBe('6,0 2x2');

  await openGiven(kiln, { drag: false });
  await expect(kiln.button('Rotate')).toBeHidden();
  const at = await mapOf(page);
  await drag(page, at(8, 1), at(6, 1));
  expect((await mapOf(page))(0, 0)[0]).toBeLessThan(at(-1, 0)[0]);
  expect((await places(kiln))[2]).toBe('7,0 2x2');
});

test('a drag during a run takes the plan on screen', async ({ kiln, page }) => {
  await kiln.open('#/floorplan');
  await kiln.button('Pause').click();
  await page.waitForLoadState('networkidle');
  // The last block that is read stays selected.
  const corners = async () => {
    const found: string[] = [];
    await planOf(page).press('Escape');
    for (let block = 0; block < 6; block++) {
      await planOf(page).press(']');
      found.push(await kiln.figure('Corner').innerText());
    }
    return found;
  };
  const before = await corners();
  const [x, y] = before[5].split(', ').map((text) => parseFloat(text.replaceAll(',', '')));
  const [w, h] = (await kiln.figure('Size').innerText()).replaceAll(',', '').split(' × ').map(Number);
  await edit(kiln, [x + w / 2, y + h / 2], [x + 0.8 * w, y + h / 2]);
  await expect(kiln.results).toContainText('Edited by hand');
  expect(new Set(before).size).toBeGreaterThan(2);
  expect((await corners()).filter((corner, block) => corner !== before[block]).length).toBeLessThan(2);
});

const standing = (kiln: KilnPage) => kiln.page.getByRole('region', { name: 'Whose plan' });

test('a design is drawn from nothing, named, joined, and taken apart again', async ({ kiln, page }) => {
  await page.goto('#/floorplan?new');
  await expect(page.getByText('Drag here to draw your first block')).toBeVisible();
  await edit(kiln, [1, 1], [7, 5]);
  await expect(standing(kiln)).toContainText('Its dead space is 0.00%');
  await edit(kiln, [11, 1], [7, 5]);
  await page.getByLabel('Name of the block').fill('data cache');
  await kiln.finish(() => page.keyboard.press('Enter'));
  await kiln.button('Join').click();
  await edit(kiln, [3, 3], [9, 3]);
  await kiln.finish(() => kiln.button('Add a block').click());
  await expect(page.getByRole('banner')).toContainText('3 blocks · 1 net');
  await page.reload();
  expect(await places(kiln)).toEqual(['1,1 6x4', '7,1 4x4', '11,0 4.5x4.5']);
  expect(await kiln.json()).toMatchObject({ legal: true, hpwl: 5, blocks: [{}, { name: 'data cache' }, {}] });
  expect(await kiln.seriousFindings()).toEqual([]);

  await kiln.button('Blocks').click();
  await kiln.finish(() => kiln.button('Remove row 1').click());
  await planOf(page).press(']');
  await kiln.finish(() => page.keyboard.press('Delete'));
  await planOf(page).press(']');
  await kiln.button('Remove').click();
  await expect(page.getByText('Drag here to draw your first block')).toBeVisible();
  await kiln.button('Undo').click();
  await expect(page.getByLabel('Floorplan of 1 block')).toBeVisible();
});

test('with the last file removed, a block can be added; and any bench takes a new file', async ({
  kiln,
  page,
}) => {
  await openGiven(kiln, {}, { 'three.csv': FILES['three.csv'] });
  await kiln.button('Files').click();
  await kiln.button('Remove three.csv').click();
  await kiln.button('Blocks').click();
  await kiln.finish(() => kiln.button('Add a block').click());
  expect(await places(kiln)).toEqual(['0,0 4x4']);

  await kiln.open('#/bus');
  await kiln.button('Files').click();
  const create = async (name: string) => {
    await kiln.button('New file').click();
    await page.getByLabel('Name of the new file').fill(name);
    await page.keyboard.press('Enter');
  };
  await create('more.nets');
  await expect(page.getByLabel('Text of more.nets')).toBeVisible();
  await create('more.nets');
  await expect(page.getByRole('alert').filter({ hasText: 'is already open' })).toBeVisible();
});

test('a plan by hand is set against the annealer’s, until the design changes', async ({ kiln, page }) => {
  await openGiven(
    kiln,
    { grid: 1 },
    { 'three.csv': 'name,width,height,x,y\na,4,2,0,0\nb,2,2,0,2\nc,2,2,6,0\n' },
  );
  await edit(kiln, [7, 1], [5, 1]);
  await expect(standing(kiln)).toContainText('Its dead space is 33.33%');
  await kiln.finish(() => kiln.button('Can Kiln do better?').click());
  await expect(standing(kiln)).toContainText('Kiln’s is better on dead space: 0.00% against 33.33%');
  await expect(page.locator('.pair .lane')).toHaveCount(2);
  await kiln.finish(() => kiln.button('Edited').click());
  await edit(kiln, [5, 1], [2, 3]);
  await expect(standing(kiln)).toContainText('Yours is not legal');
  await edit(kiln, [2.5, 2.5], [3.5, 2.5]);
  await expect(standing(kiln)).toContainText('They tie on dead space');
  await kiln.finish(() => page.keyboard.press('Alt+ArrowRight'));
  await expect(standing(kiln)).toContainText('Kiln’s last run was on another design');
});

test('a link opens with the plan as it was edited', async ({ kiln, page }) => {
  await kiln.open('#/floorplan');
  await kiln.finish(() => kiln.drop(FILES));
  await expect(standing(kiln)).toContainText('as it is in three.csv');
  await expect(kiln.results).toContainText('a and b overlap');
  await edit(kiln, [8, 1], [7, 1]);
  const edited = await places(kiln);
  await kiln.button('Share').click();
  const link = page.getByRole('dialog').getByRole('textbox', { name: /link/i }).first();
  await expect(link).toHaveValue(/\?d=/);
  const address = await link.inputValue();
  await page.goto('about:blank');
  await kiln.open(`${address}&embed`);
  await expect(standing(kiln)).toContainText('Edited by hand');
  expect(await places(kiln)).toEqual(edited);
});

test('blocks that overlap in a run have no dead space, and their colours have a key', async ({
  kiln,
  page,
}) => {
  await kiln.open('#/floorplan');
  await expect(kiln.figure('Dead space')).toHaveText('blocks overlap');
  await expect(page.getByLabel('Colour key')).toContainText('cpu (6)');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const top = async (kiln: KilnPage) => (await planOf(kiln.page).boundingBox())!.y;

  test('one finger drags a block, and scrolls the page from empty space', async ({ kiln, page }) => {
    await openGiven(kiln, { grid: 1, rival: false });
    let at = await mapOf(page);
    const before = await top(kiln);
    await kiln.finish(() => touch(page, [at(8, 1), at(8, 4)]));
    expect(await top(kiln)).toBe(before);
    at = await mapOf(page);
    await touch(page, [at(1, 2.8), at(1, 6)]);
    await expect.poll(() => top(kiln)).toBeLessThan(before - 30);
    expect((await places(kiln))[2]).toBe('7,3 2x2');
  });

  test('two fingers zoom, even from a block, and one then pans', async ({ kiln, page }) => {
    await openGiven(kiln);
    const [at, before] = [await mapOf(page), await top(kiln)];
    await touch(page, [at(3.5, 1), at(2.5, 1)], [at(5.5, 1), at(6.5, 1)]);
    const near = await mapOf(page);
    expect((near(1, 0)[0] - near(0, 0)[0]) / (at(1, 0)[0] - at(0, 0)[0])).toBeCloseTo(2, 1);
    await touch(page, [near(4, -0.4), near(4, 0.6)]);
    expect(Math.abs((await mapOf(page))(0, 0)[1] - near(0, 1)[1])).toBeLessThan(4);
    expect(await top(kiln)).toBe(before);
    expect(await page.evaluate(() => visualViewport!.scale)).toBe(1);
    expect(await places(kiln)).toEqual(['0,0 4x2', '3,0 3x3', '7,0 2x2']);
  });

  test('the claims of a brought plan are seen without scrolling', async ({ kiln, page }) => {
    await kiln.open('#/floorplan');
    await kiln.drop({ ...NTU_PROBLEM, 'mine.rpt': NTU_ANSWERS['good.rpt'] });
    await expect(page.getByLabel('Claims')).toBeInViewport({ ratio: 1 });
  });

  test('a pinch zooms the drawing of another bench, and not the page', async ({ kiln, page }) => {
    await kiln.open('#/bus');
    const drawing = page.locator('.drawing').first();
    const { x, y, width, height } = (await drawing.boundingBox())!;
    const at = (share: number): [number, number] => [x + share * width, y + height / 2];
    await touch(page, [at(0.4), at(0.2)], [at(0.6), at(0.8)]);
    await expect(drawing).toHaveClass(/zoomed/);
    expect(await page.evaluate(() => visualViewport!.scale)).toBe(1);
  });
});
