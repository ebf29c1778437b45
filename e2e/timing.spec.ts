import { examplePath, kilnJson } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

test('a false path shows its conflict, and the witness is the command’s and replays', async ({
  kiln,
  page,
}) => {
  await kiln.open('#/timing');
  await expect(kiln.results.getByText('Timed')).toBeVisible();
  await expect(kiln.results.getByText(/^False: no pattern/)).toBeVisible();
  await expect(kiln.results.locator('.conflict li').first()).toBeVisible();
  const { witness } = kilnJson('timing', examplePath('timing/carry-skip.v'), '--true-delay', '--witness');
  expect((await kiln.json()).witness).toEqual(witness);
  expect((await kiln.download('VCD')).bytes.toString()).toContain('$enddefinitions');

  await page.getByRole('gridcell', { name: 'True', exact: true }).click();
  await expect(kiln.results.getByText(/^True/).last()).toBeVisible();
  await kiln.button('Witness').click();
  await expect(page.getByLabel(/^The witness as logic waveforms/)).toBeVisible();

  await kiln.button('Replay with transistors').click();
  expect(Math.abs((await kiln.number('Transistor level')) / witness.delay - 1)).toBeLessThan(0.1);
  await kiln.button('Replay in the circuit bench').click();
  await expect(page).toHaveURL(/simulate/);
  await expect(kiln.results.getByText('Converged')).toBeVisible();
});

test('dropped netlists open here, and a loop is named', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop(['counter.v', 'toy.lib', 'counter.sdc'].map((name) => examplePath(`timing/${name}`)));
  await expect(kiln.figure('Setup slack')).toHaveText('0.0342 ns');
  await kiln.button('SDC left out').click();
  await expect(page.getByLabel('SDC that is not applied')).toContainText('set_max_fanout');
  await kiln.drop({ 'loop.bench': 'INPUT(a)\nOUTPUT(y)\ny = NAND(a, z)\nz = NOT(y)\n' });
  await expect(page.locator('.callout.error')).toContainText(/loop.*(y.*z|z.*y)/);
});

test('the arrow keys walk through the paths', async ({ kiln, page }) => {
  await kiln.open('#/timing');
  await expect(kiln.figure('Random')).toBeVisible();
  await expect(kiln.button('Run')).toBeVisible();
  const paths = page.getByRole('grid', { name: 'Paths' });
  await paths.press('ArrowDown');
  await expect(paths.getByRole('row', { selected: true }).locator('td').first()).toHaveText('2');
});

test('few endpoints are named, the witness gives its inputs, and a surprising delay is explained', async ({
  kiln,
  page,
}) => {
  await kiln.open('#/timing');
  await kiln.finish(() => kiln.choose('c17'));
  await expect(page.getByRole('figure', { name: 'Arrival at each endpoint, ns' }).locator('dt')).toHaveText([
    'z',
    'y',
  ]);
  await expect(kiln.results).toContainText('two switch together');

  await kiln.button('Witness').click();
  const { before, after } = (await kiln.json()).witness;
  const rising = Object.keys(before).filter((name) => before[name] < after[name]);
  await expect(page.getByLabel('What the inputs do')).toContainText(`0 → 1: ${rising.join(', ')}`);
  await expect(page.getByLabel('Colour key')).toContainText(
    `witnessed delay, ${await kiln.figure('Witnessed').innerText()}`,
  );
  await expect(page.getByRole('row', { selected: true })).toContainText('Witness');
});

test('a whole path that is too long for the pane scrolls under the wheel', async ({ kiln, page }) => {
  const gates = Array.from({ length: 90 }, (_, at) => `n${at + 1} = NOT(n${at})\n`);
  await kiln.open('#/timing');
  await kiln.finish(() => kiln.drop({ 'chain.bench': `INPUT(n0)\nOUTPUT(n90)\n${gates.join('')}` }));
  await page.getByLabel('All', { exact: true }).check();
  await expect(page.getByText('Gates 1 to 90 of 90')).toBeVisible();
  await page.locator('.drawn-sheet').hover();
  await page.mouse.wheel(0, 200);
  await expect
    .poll(() => page.locator('.drawn-sheet').evaluate(({ scrollTop }) => scrollTop))
    .toBeGreaterThan(0);
});
