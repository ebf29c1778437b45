import { expect, test } from './kiln-page';

async function openLoop(kiln) {
  await kiln.open('#/throughput');
  await kiln.finish(() =>
    kiln.setUp({ bench: 'throughput', example: 'loop', options: { wclk: 50, moves: 5000 } }),
  );
  await expect(kiln.figure('Throughput')).toHaveText('0.75 per clock');
}

test('tokens move, and are measured at the computed throughput', async ({ kiln, page }) => {
  await openLoop(kiln);
  const still = await kiln.picture();
  await kiln.button('Send tokens').click();
  await expect(page.getByText(/^From clock [1-9]/)).toBeVisible();
  await kiln.button('Hold tokens').click();
  expect(await kiln.picture()).not.toBe(still);
  await page.getByLabel('Clock', { exact: true }).fill('2000');
  await expect(page.getByText('sent 0.75 tokens per clock')).toBeVisible();
});

test('channels follow a renamed block, and latencies and channels are edited in tables', async ({
  kiln,
  page,
}) => {
  await openLoop(kiln);
  await kiln.button('Blocks').click();
  await page.getByLabel('Name of row 1').fill('front');
  await page.keyboard.press('Enter');
  await kiln.run();
  await kiln.button('Channels').click();
  await kiln.button('Latencies').click();
  await page.getByLabel('Clocks of row 2').fill('3');
  await page.keyboard.press('Enter');
  await kiln.run();
  await expect(kiln.figure('Throughput')).toHaveText('0.5 per clock');
  expect((await kiln.json()).criticalCycle).toContain('front');

  await kiln.button('Connections').click();
  await kiln.button('Remove row 3').click();
  await kiln.run();
  await expect(kiln.figure('Throughput')).toHaveText('1 per clock');
  await expect(page.getByText('There is no cycle')).toBeVisible();
});

test('blocks dropped with a DOT graph open here, and a missed target names its cycle', async ({
  kiln,
  page,
}) => {
  await kiln.open('#/floorplan');
  await kiln.drop({
    'two.csv': 'name,width,height\na,4,4\nb,4,4\n',
    'two.dot': 'digraph { a [latency=3]; a -> b -> a }',
  });
  await expect(page).toHaveURL(/throughput/);
  await expect(page.getByText('2 blocks · 2 channels')).toBeVisible();
  await kiln.set('Target throughput', '0.9');
  await kiln.run();
  await expect(kiln.figure('Target')).toHaveText('0.9, missed');
  await expect(page.getByText(/No floorplan can meet it.*allow only 0.5/)).toBeVisible();
});
