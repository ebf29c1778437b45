import { expect, test } from './kiln-page';
import { BENCHES, exampleLink } from './links';

const SHORT = { moves: 5000 };

test('a stopped run says how far it came, also after a reload, and a whole one does not', async ({
  kiln,
  page,
}) => {
  await kiln.open(await exampleLink('floorplan', { options: { moves: 1e6 }, speed: 3e4 }));
  const dock = page.getByRole('region', { name: 'Run control' });
  await expect.poll(() => kiln.number('Moves')).toBeGreaterThan(30_000);
  await kiln.button('Stop').click();
  await expect(dock).toContainText(/stopped at \d+%/);
  const share = Number(/stopped at (\d+)/.exec(await dock.innerText())![1]);
  expect(Math.abs(share - (await kiln.number('Moves')) / 1e4)).toBeLessThan(2);
  await expect(kiln.results).toContainText(
    `Cut short at ${share}%. This is the best legal plan found so far.`,
  );

  await expect(async () => {
    await page.reload();
    await expect(dock).toContainText(`stopped at ${share}%`, { timeout: 10_000 });
  }).toPass();
  await kiln.set('Move budget', '5000');
  await kiln.run();
  await expect(dock).toContainText('finished');
  await expect(kiln.results).not.toContainText('Cut short');
});

test('a plot gives the value under the pointer', async ({ kiln, page }) => {
  const options = { ...SHORT, schedule: 'formula', formula: 'T0 / n', steps: 10 };
  await kiln.open(await exampleLink('floorplan', { options }));
  await expect(kiln.button('Run')).toBeVisible();
  const plot = page.getByRole('figure', { name: 'T / T0 by step' });
  await plot.hover();
  const [value, step] = (await plot.getByRole('tooltip').innerText()).split('at').map(Number);
  expect(step).toBeGreaterThan(1);
  expect(value).toBeCloseTo(1 / step, 3);
  await page.getByRole('figure', { name: 'Accepted' }).hover();
  await expect(page.getByRole('tooltip')).toHaveText(/%\s*at move/);
  await kiln.results.hover();
  await expect(page.getByRole('tooltip')).toBeHidden();
});

test('lanes show what tells the rivals apart, and rivals with different aims get no trophy', async ({
  kiln,
  page,
}) => {
  const rivals = [{ busAreaWeight: 0 }, { busAreaWeight: 5 }];
  const options = { moves: 30_000, whitespace: 1 };
  await kiln.open(await exampleLink('bus', { mode: 'race', rivals, options }));
  await expect(kiln.button('Run')).toBeVisible();
  await expect(page.locator('.lane')).toHaveCount(2);
  for (const lane of await page.locator('.lane > button').all()) {
    await lane.click();
    for (const label of ['Dead space', 'Bus area'])
      await expect(lane).toContainText(`${label} ${await kiln.figure(label).innerText()}`);
  }
  await expect(page.getByLabel('Best')).toHaveCount(0);
});

test('a formula’s preview has the colour of its rival', async ({ kiln, page }) => {
  const rivals = ['T0 / n', 'T0 / n^2'].map((formula) => ({ schedule: 'formula', formula }));
  await kiln.open(await exampleLink('floorplan', { mode: 'race', rivals, options: SHORT }));
  for (const index of [0, 1]) {
    const rival = page.getByRole('group', { name: `Rival ${index + 1}` });
    const colour = await rival.evaluate((element) => getComputedStyle(element).borderLeftColor);
    await expect(rival.locator('.trace')).toHaveCSS('color', colour);
  }
});

for (const bench of BENCHES) {
  test(`on ${bench}, Earlier runs lists a figure as the result shows it`, async ({ kiln }) => {
    const anneals = !['simulate', 'timing', 'link'].includes(bench);
    const options = { ...(anneals && SHORT), ...(bench === 'bus' && { moves: 30_000, whitespace: 1 }) };
    await kiln.open(await exampleLink(bench, { options }));
    await expect(kiln.button('Run')).toBeVisible({ timeout: 100_000 });
    await kiln.run();
    const latest = kiln.results.locator('.history button').first();
    const label = await latest.locator('> :last-child').innerText();
    await expect(latest.locator('b')).toHaveText(await kiln.figure(label).innerText());
  });
}

test('a bench’s notice does not follow to another', async ({ kiln, page }) => {
  await kiln.open(await exampleLink('bus', { options: SHORT }));
  await kiln.button('Buses').click();
  const name = page.getByRole('complementary', { name: 'Inputs' }).getByRole('textbox').first();
  await name.fill(' ');
  await name.press('Enter');
  await expect(page.locator('.notices')).toContainText('A bus needs a name');
  await page.getByRole('link', { name: 'Link', exact: true }).click();
  await expect(kiln.figure('Peak throughput')).toBeVisible();
  await expect(page.locator('.notices')).toBeEmpty();
});

for (const granted of [false, true]) {
  test(`saving ${granted ? 'does not warn' : 'warns'} of eviction if lasting storage is ${granted ? 'granted' : 'refused'}`, async ({
    kiln,
    page,
  }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = navigator.storage.persisted = async () => answer;
    }, granted);
    await kiln.open('#/link');
    await kiln.button('Projects').click();
    await kiln.button('Save').click();
    await expect(page.getByRole('dialog')).toContainText('is saved');
    await expect(page.getByText('after seven days without a visit')).toBeVisible({ visible: !granted });
    if (!granted) expect((await kiln.download('Keep it as a file')).name).toMatch(/\.kiln$/);
  });
}

test('type grows on a large screen, in plots too', async ({ kiln, page }) => {
  await kiln.open('#/link');
  const sizes = () =>
    Promise.all(
      ['.figures dd', '.help', '.segmented button', '.plot text'].map((part) =>
        page
          .locator(part)
          .first()
          .evaluate((element) => parseFloat(getComputedStyle(element).fontSize)),
      ),
    );
  let before: number[] = [];
  await expect.poll(async () => Math.min(...(before = await sizes()))).toBeGreaterThan(0);
  await page.setViewportSize({ width: 1920, height: 1080 });
  // A plot's text is drawn anew, and has no size meanwhile.
  await expect
    .poll(async () => Math.min(...(await sizes()).map((size, at) => size / before[at])))
    .toBeGreaterThan(1.15);
});
