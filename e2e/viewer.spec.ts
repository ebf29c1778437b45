import type { Page } from '@playwright/test';
import { drag, mapOf, planOf, readAt } from './hand-page';
import { expect, test, type KilnPage } from './kiln-page';

/** In millimetres, and all pinned, so that every length is known. */
const CHIP = {
  'chip.csv': `outline,1,0.6
name,width (mm),height (mm),x (mm),y (mm),fixed,edge
cpu0,0.4,0.3,0,0,yes,left
cpu1,0.2,0.25,0.4,0,yes,
dma,0.15,0.2,0.7,0.4,yes,
rom,0.1,0.1,0.1,0.45,yes,
`,
  'chip.nets': `UCLA nets 1.0
NetDegree : 2 request
cpu0 B
dma B
NetDegree : 2 fetch
cpu0 B
rom B
`,
};

const LEF = `VERSION 5.8 ;
SITE core CLASS CORE ; SIZE 0.2 BY 2 ; END core
MACRO sram CLASS BLOCK ; SIZE 40 BY 30 ; END sram
MACRO inv CLASS CORE ; SIZE 1.2 BY 2 ; SITE core ; END inv
END LIBRARY
`;
const DEF = `VERSION 5.8 ;
DESIGN tiny ;
UNITS DISTANCE MICRONS 2000 ;
DIEAREA ( 0 0 ) ( 800000 600000 ) ;
ROW all core 0 0 N DO 2000 BY 150 STEP 400 4000 ;
COMPONENTS 4 ;
- top/cache/ways\\[0\\]/ram sram + FIXED ( 40000 40000 ) N ;
- top/cache/ways\\[1\\]/ram sram + FIXED ( 200000 220000 ) N ;
- top/alu/u1 inv + FIXED ( 500000 400000 ) N ;
- top/alu/u2 inv + FIXED ( 504000 400000 ) N ;
END COMPONENTS
NETS 1 ;
- n ( top/alu/u1 A ) ( top/alu/u2 A ) ;
END NETS
END DESIGN
`;

async function openFiles(kiln: KilnPage, files: Record<string, string>, label: string) {
  await kiln.open();
  await kiln.drop(files);
  await expect(kiln.page.getByRole('region', { name: 'Whose plan' })).toBeVisible();
  await expect(kiln.page.getByLabel(label)).toBeVisible();
}

async function expectCentre(page: Page, x: number, y: number, within: number) {
  await expect(async () => {
    const { place: microns } = await readAt(page, 0.5, 0.5);
    await expect(page.locator('.read-out')).toContainText('µm');
    expect(Math.hypot(microns[0] - x, microns[1] - y)).toBeLessThan(within);
  }).toPass();
}

test('the ruler snaps to corners and reads µm, by a drag or by two clicks', async ({ kiln, page }) => {
  await openFiles(kiln, CHIP, 'Floorplan of 4 blocks');
  await expectCentre(page, 500, 300, 4);
  const at = await mapOf(page);
  const scaleBar = page.locator('.scale-bar');
  await expect(scaleBar).toHaveText('100 µm');
  expect((await scaleBar.locator('i').boundingBox())!.width).toBeCloseTo(at(100, 0)[0] - at(0, 0)[0], 0);

  const reading = page.getByLabel('Measurement');
  await kiln.button('Ruler').click();
  await expect(reading).toBeVisible();
  await drag(page, at(4, 5), at(396, 304));
  await expect(reading).toHaveText('500 µm · Δx 400 µm · Δy 300 µm');
  await page.mouse.click(...at(603, 246));
  await page.mouse.click(...at(696, 403));
  await expect(reading).toHaveText('180.278 µm · Δx 100 µm · Δy 150 µm');
  expect(await kiln.seriousFindings()).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(reading).not.toContainText('µm');
  await page.keyboard.press('Escape');
  await expect(reading).toBeHidden();
});

test('a box is zoomed to, and Fit shows the whole again', async ({ kiln, page }) => {
  await openFiles(kiln, CHIP, 'Floorplan of 4 blocks');
  const at = await mapOf(page);
  await kiln.button('Zoom box').click();
  await expect(page.getByText('Drag out a box')).toBeVisible();
  await drag(page, at(700, 400), at(850, 500));
  await expectCentre(page, 775, 450, 5);
  await expect(page.locator('.scale-bar')).toHaveText('10 µm');
  await kiln.button('Fit').click();
  await expectCentre(page, 500, 300, 4);
});

test('Find takes a part or a pattern, and goes to a block or a net by keyboard', async ({ kiln, page }) => {
  await openFiles(kiln, CHIP, 'Floorplan of 4 blocks');
  await kiln.button('Find').press('Enter');
  const matches = page.getByRole('listbox', { name: 'Matches' }).getByRole('option');
  await expect(page.getByLabel('Name to find')).toBeFocused();
  await page.keyboard.type('C?U*');
  await expect(matches).toHaveText(['cpu0block', 'cpu1block']);
  expect(await kiln.seriousFindings()).toEqual([]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(kiln.figure('Corner')).toHaveText('400, 0 µm');
  await expect(planOf(page)).toBeFocused();
  await expectCentre(page, 500, 125, 4);

  await kiln.button('Find').click();
  await page.getByLabel('Name to find').fill('etc');
  await matches.filter({ hasText: 'fetch' }).click();
  await expectCentre(page, (200 + 150) / 2, (150 + 500) / 2, 5);
});

test('the key lists what is drawn, and nets come and go', async ({ kiln, page }) => {
  await openFiles(kiln, CHIP, 'Floorplan of 4 blocks');
  const key = page.getByLabel('Colour key').getByRole('listitem');
  const entries = ['cpu (2)', 'dma', 'rom', 'Pinned', 'Outline', 'Tied to this edge'];
  await expect(key).toHaveText(entries);
  await kiln.button('Nets').click();
  await expect(key).toHaveText([...entries, /^Nets/]);
  await expect(page.locator('.status-bar')).toContainText('2 nets');
  await kiln.button('Nets').click();
  await expect(key).toHaveText(entries);
});

test('the block table shows and takes µm, whatever the file’s unit', async ({ kiln, page }) => {
  await openFiles(kiln, CHIP, 'Floorplan of 4 blocks');
  await kiln.button('Blocks').click();
  await expect(page.getByLabel('Width of row 4')).toHaveValue('100');
  await kiln.set('Width of row 4', '125');
  await page.keyboard.press('Enter');
  await kiln.run();
  expect((await kiln.json()).blocks[3]).toMatchObject({ name: 'rom', w: 0.125 });
});

test('a DEF is measured in µm, and a cell is found and pointed at', async ({ kiln, page }) => {
  await openFiles(kiln, { 'tiny.lef': LEF, 'tiny.def': DEF }, 'Placement of tiny');
  await expectCentre(page, 200, 150, 3);
  let at = await mapOf(page);
  await kiln.button('Ruler').click();
  await expect(page.getByLabel('Measurement')).toBeVisible();
  await drag(page, at(59, 21), at(101, 109));
  await expect(page.getByLabel('Measurement')).toHaveText('98.489 µm · Δx 40 µm · Δy 90 µm');

  await kiln.button('Find').click();
  await page.getByLabel('Name to find').fill('ways[1]');
  await page.keyboard.press('Enter');
  await expect(kiln.figure('Corner')).toHaveText('100, 110 µm');
  await kiln.button('Find').click();
  await page.getByLabel('Name to find').fill('u1');
  await page.keyboard.press('Enter');
  await expect(kiln.figure('Size')).toHaveText('1.2 × 2 µm');
  at = await mapOf(page);
  await page.mouse.move(...at(252.6, 201));
  await expect(page.locator('.status-bar')).toContainText('top/alu/u2');
  await page.mouse.click(...at(252.6, 201));
  await expect(kiln.figure('Corner')).toHaveText('252, 200 µm');
});

test('a fault in the list is brought into view, and a missing block can be found', async ({ kiln, page }) => {
  const table = 'name,width (um),height (um),x,y\na,40,20,0,0\nlost,9,9,,\nb,30,30,39.5,19\nc,20,20,80,0\n';
  await openFiles(kiln, { 'mine.csv': table }, 'Floorplan of 4 blocks');
  await expect(page.getByLabel('Colour key').getByRole('listitem')).toContainText(['Missing', 'Overlap']);
  await kiln.button('a and b overlap.').click();
  await expectCentre(page, 39.75, 19.5, 0.1);
  await expect(page.locator('.scale-bar')).toHaveText(/^[12] µm$/);

  for (const [name, corner] of [
    ['lost', 'missing from the plan'],
    ['c', '80, 0 µm'],
  ]) {
    await kiln.button('Find').click();
    await page.getByLabel('Name to find').fill(name);
    await page.keyboard.press('Enter');
    await expect(kiln.figure('Corner')).toHaveText(corner);
  }
});
