import { expect, test } from './kiln-page';

const BLOCKS = { 'chip.csv': 'name,width,height\nalu,4,6\nrf,4,6\nlsu,8,6\n' };

async function openChip(kiln, buses = {}) {
  await kiln.open('#/bus');
  await kiln.set('Move budget', '5000');
  await kiln.finish(() => kiln.drop({ ...BLOCKS, ...buses }));
}

test('selected blocks become a bus, which the table edits', async ({ kiln, page }) => {
  await openChip(kiln);
  await expect(kiln.button('Make a bus')).toBeDisabled();
  const canvas = page.getByLabel('Floorplan of 3 blocks with buses');
  const { width, height } = (await canvas.boundingBox())!;
  const plan = await kiln.json();
  const scale = Math.min((width - 32) / plan.width, (height - 32) / plan.height);
  for (const { x, y, w, h } of plan.blocks.slice(0, 2)) {
    const position = {
      x: width / 2 + scale * (x + w / 2 - plan.width / 2),
      y: height / 2 - scale * (y + h / 2 - plan.height / 2),
    };
    await canvas.click({ position, modifiers: ['Shift'] });
  }
  await kiln.finish(() => kiln.button('Make a bus').click());
  await expect(kiln.figure('Buses assigned')).toHaveText('1 of 1');

  await kiln.button('Buses').click();
  await expect(page.getByLabel('Blocks of row 1')).toHaveValue('alu, rf');
  await page.getByLabel('Width of row 1').fill('5');
  await page.keyboard.press('Enter');
  await kiln.run();
  await expect(kiln.figure('Bus area')).toHaveText('40');

  await kiln.button('Blocks').click();
  await page.getByLabel('Name of row 1').fill('adder');
  await page.keyboard.press('Enter');
  await kiln.button('Buses').click();
  await expect(page.getByLabel('Blocks of row 1')).toHaveValue('adder, rf');
});

test('a bus left out is listed with its reason', async ({ kiln }) => {
  await openChip(kiln, { 'buses.csv': 'name,width,blocks\na,4,alu rf\nb,4,alu rf\n' });
  await expect(kiln.figure('Buses assigned')).toHaveText('1 of 2');
  await expect(kiln.results.getByText(/is not assigned: "a" and "b" need 8/)).toBeVisible();
  expect((await kiln.download('SVG')).bytes.toString()).toContain('stroke-dasharray');
});

test('buses dropped on the floorplan bench take its blocks along', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop({ 'b.json': '{"buses": [{"name": "snoop", "width": 90, "blocks": ["cpu0", "cpu1"]}]}' });
  await expect(
    page.getByRole('region', { name: 'Buses' }).getByRole('button', { name: /snoop/ }),
  ).toBeVisible();
});
