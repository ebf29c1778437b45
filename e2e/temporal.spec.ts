import { examplePath } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

/** A chain that can only be stacked: three slabs, each a third of the height. */
const TOWER = { 'tower.csv': 'name,width,height,duration,after\nlow,4,4,1,\nmid,4,4,1,low\ntop,4,4,1,mid\n' };

async function openTower(kiln) {
  await kiln.open('#/temporal');
  await kiln.finish(() => kiln.drop(TOWER));
}

function colourAt(canvas, share) {
  return canvas.evaluate((source, y) => {
    const context = new OffscreenCanvas(source.width, source.height).getContext('2d')!;
    context.drawImage(source, 0, 0);
    return Array.from(context.getImageData(0.55 * source.width, y * source.height, 1, 1).data).slice(0, 3);
  }, share);
}

test('the 3D picture shows the tasks in order, and picks them', async ({ kiln, page }) => {
  await openTower(kiln);
  await kiln.button('x–t').click();
  const canvas = page.getByLabel('3 tasks as boxes in x, y and time');
  const { width, height } = (await canvas.boundingBox())!;
  const shares = { low: 0.68, mid: 0.48, top: 0.28 };
  // The palette's first fills are blue, orange and yellow.
  const [low, mid, top] = await Promise.all(Object.values(shares).map((share) => colourAt(canvas, share)));
  expect([low[2] > low[0] + 30, mid[0] > mid[1] + 30, top[1] > top[2] + 30]).toEqual([true, true, true]);
  for (const [name, share] of Object.entries(shares)) {
    await canvas.click({ position: { x: 0.55 * width, y: share * height } });
    await expect(page.getByRole('region', { name: 'Inspector' }).getByRole('heading')).toHaveText(
      `Task${name}`,
    );
  }

  await page.getByLabel('Time plane', { exact: true }).fill('0.4');
  await expect(page.getByText('The chip at time 1.2')).toBeVisible();
  expect(await colourAt(canvas, shares.top)).toEqual([255, 255, 255]);
  await page.getByLabel('The chip at one instant').click();
  await expect(kiln.figure('Runs')).toHaveText('1 to 2');
  expect(JSON.parse((await kiln.download('glTF')).bytes.toString()).nodes).toHaveLength(3);
  expect((await kiln.download('PNG')).bytes.readUInt32BE(16)).toBe(Math.floor(width));
});

test('leaving the bench gives the GPU context back', async ({ kiln, page }) => {
  await openTower(kiln);
  const context = await page
    .getByLabel(/tasks as boxes/)
    .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext('webgl2')!);
  expect(await context.evaluate((gl) => gl.isContextLost())).toBe(false);
  await page.getByRole('link', { name: 'Circuit' }).click();
  await expect.poll(() => context.evaluate((gl) => gl.isContextLost())).toBe(true);
});

test('the 3D picture comes back by itself after the GPU context is lost', async ({ kiln, page }) => {
  await openTower(kiln);
  await kiln.button('x–t').click();
  const canvas = page.getByLabel(/tasks as boxes/);
  const colours = () => Promise.all([0.02, 0.48].map((share) => colourAt(canvas, share)));
  const before = await colours();
  const switcher = await canvas.evaluateHandle((source: HTMLCanvasElement) =>
    source.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
  );
  await switcher.evaluate((gpu) => gpu.loseContext());
  await expect(page.getByText('suspended the 3D view')).toBeVisible();
  await switcher.evaluate((gpu) => gpu.restoreContext());
  await expect.poll(colours).toEqual(before);
  await expect(page.getByText('suspended the 3D view')).toBeHidden();
});

test('a T-tree says whether it encodes the plan', async ({ kiln, page }) => {
  await kiln.open('#/temporal');
  await kiln.set('Move budget', '500');
  await kiln.finish(() => kiln.drop([examplePath('temporal/solid-40.json')]));
  await page.getByLabel('Main view').selectOption('tree');
  await expect(page.getByText(/does not encode the plan.*\d+ of the 40 tasks/)).toBeVisible();
  await kiln.set('Schedule', 'classic');
  await kiln.run();
  await expect(page.getByText('This tree packs to the plan shown')).toBeVisible();
  await page.reload();
  await expect(page.getByText('This tree packs to the plan shown')).toBeVisible();
});

test('without WebGL the page says so, and the other views work', async ({ kiln, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'WebGL2RenderingContext', { value: undefined }),
  );
  await openTower(kiln);
  await expect(page.getByText('The 3D view needs WebGL')).toBeVisible();
  await expect(page.locator('canvas[aria-label="Gantt chart"]')).toHaveCount(1);
  await expect(page.getByLabel('Main view')).toHaveValue('gantt');
  for (const [view, label] of [
    ['graph', 'Task graph'],
    ['tree', 'T-tree'],
  ]) {
    await page.getByLabel('Second view').selectOption(view);
    await page.locator(`canvas[aria-label="${label}"]`).press(']');
    await expect(kiln.figure('Footprint')).toHaveText('4 × 4');
  }
});

test('a cycle is shown, and an operation’s size is edited in the table', async ({ kiln, page }) => {
  await kiln.open('#/temporal');
  await kiln.drop({ 'loop.dot': 'digraph { a -> b -> a; node [label=mul]; }' });
  await expect(page.getByLabel('The precedence cycle')).toBeVisible();
  await kiln.finish(() => kiln.drop({ 'pair.dot': 'digraph { node [label=mul]; a -> b }' }));
  await expect(kiln.figure('Time')).toHaveText('4');
  await kiln.button('Tasks').click();
  await page.getByLabel('Duration of row 1').fill('5');
  await page.keyboard.press('Enter');
  await kiln.run();
  await expect(kiln.figure('Time')).toHaveText('10');
});

test('the sweep trades size against time', async ({ kiln, page }) => {
  await kiln.open('#/temporal');
  await kiln.finish(() =>
    kiln.drop({ 'four.csv': 'name,w,h,duration\na,2,2,1\nb,2,2,1\nc,2,2,1\nd,2,2,1\n' }),
  );
  await page.getByLabel('Main view').selectOption('sweep');
  await expect(page.locator('.sample title').first()).toHaveText('2x2: 4');
  await kiln.finish(() => page.locator('.sample', { hasText: '4x4: 1' }).click());
  await expect(kiln.figure('Time')).toHaveText('1');
});
