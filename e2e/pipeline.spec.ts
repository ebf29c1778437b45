import { hardPipeline } from '../src/testing/hard-pipeline';
import { expect, test } from './kiln-page';

test('the MILP proves what the ideal bound hides, and follows an edit', async ({ kiln, page }) => {
  await kiln.open('#/pipeline');
  await kiln.finish(() => kiln.choose('A shared block'));
  await expect(kiln.figure('Optimal')).toHaveText('proved');
  await expect(page.getByRole('group', { name: 'Method shown' }).locator('b')).toHaveText([
    'cost 3',
    'cost 3',
    'cost 4',
    'cost 2',
  ]);
  await expect(page.getByRole('table', { name: 'Scan steps' }).getByText('+1 cycle')).toHaveCount(1);
  await expect(kiln.button('Race')).toBeHidden();

  await kiln.button('Edges').click();
  for (const [row, delay] of [
    [1, '0.8'],
    [4, '0.4'],
  ] as const) {
    await page.getByLabel(`Delay of row ${row}`).fill(delay);
    await page.keyboard.press('Enter');
    await kiln.run();
  }
  await expect(kiln.figure('Cost')).toHaveText('2');

  await page.getByRole('button', { name: 'Paths', exact: true }).click();
  await page.getByLabel('Edges of row 1').fill('in1, T');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').first()).toContainText('There is no edge named');
  await expect(kiln.figure('Cost')).toHaveText('2');
});

test('a dropped core is floorplanned, and its wire opens as a link', async ({ kiln, page }) => {
  await kiln.open('#/pipeline');
  const edges = [
    { name: 'A', kind: 'block', delay: 150, width: 1, height: 1 },
    { name: 'AB', kind: 'wire' },
    { name: 'B', kind: 'block', delay: 150, width: 1, height: 1 },
  ];
  const core = { ghz: 4, edges, paths: [{ name: 'p', edges: ['A', 'AB', 'B'] }] };
  await kiln.finish(() => kiln.drop({ 'pair.json': JSON.stringify(core) }));
  await expect(page.getByLabel('Floorplan with its paths and flip-flops')).toBeVisible();
  await kiln.button('Edges').click();
  await page.getByLabel('Edge of row 2').click();
  // 80 ps/mm over the side of a block with its margin, √1.1 mm; one flip-flop cuts it in two.
  await expect(kiln.figure('Delay')).toHaveText('83.9 ps');
  await kiln.button('Open in the link bench').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Wire AB');
  await expect(page.getByLabel('Wire delay', { exact: true }).first()).toHaveValue('41.95');
});

test('Stop ends a long solve with the best design so far, which can be exported', async ({ kiln, page }) => {
  const { name, text } = hardPipeline();
  await kiln.open('#/pipeline');
  await kiln.set('MILP time limit', '3600');
  await kiln.drop({ [name]: text });
  const costOf = async (method) =>
    Number(
      /cost ([\d,]+)/
        .exec(await page.getByRole('button', { name: method }).innerText())?.[1]
        .replaceAll(',', ''),
    );
  await expect
    .poll(async () => (await costOf(/^MILP/)) < (await costOf(/^Heuristic/)), { timeout: 90_000 })
    .toBe(true);
  const shown = await costOf(/^MILP/);
  await kiln.button('Pause').click();
  await expect(page.getByText('This solve cannot be paused')).toBeVisible();
  await kiln.button('Stop').click();
  await expect(kiln.button('Run')).toBeVisible();
  await expect(page.getByText('This solve cannot be paused')).toBeHidden();
  await expect(kiln.results).not.toContainText('proved');
  const result = await kiln.json();
  expect(result).toMatchObject({ legal: true, optimal: false });
  expect(result.cost).toBeLessThanOrEqual(shown);
});

test('on a phone, many paths leave Stop within reach', async ({ kiln, page }) => {
  const { name, text } = hardPipeline();
  await kiln.open('#/pipeline');
  await kiln.set('MILP time limit', '3600');
  await page.setViewportSize({ width: 390, height: 844 });
  await kiln.drop({ [name]: text });
  await expect(page.getByRole('heading', { name: /^MILP, cost 1,1/ })).toBeVisible();
  await kiln.button('Stop').click({ timeout: 30_000 });
  await expect(kiln.button('Run')).toBeVisible();
});

test('the plan shows one path at a time, and its figures have units', async ({ kiln, page }) => {
  await kiln.open('#/pipeline');
  const options = { floorplan: true, moves: 2000 };
  await kiln.finish(() => kiln.setUp({ bench: 'pipeline', example: 'core', options }));
  await expect(kiln.figure('Die')).toHaveText(/ mm$/);
  const longest = await kiln.picture();
  await page.getByRole('combobox', { name: 'Path', exact: true }).selectOption('float');
  await expect.poll(() => kiln.picture()).not.toBe(longest);
  await expect(page.getByLabel('Colour key').last()).toHaveText(/Block.*Wire.*Slack.*Flip-flop/);
});
