import { newProject } from '../src/app/project/format';
import type { Findings } from '../src/engine/link/study';
import { examplePath, kilnJson } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

test('opens without a file, agrees with the command, and survives a reload and a link', async ({
  kiln,
  page,
}) => {
  await kiln.open('#/link');
  await expect(kiln.figure('Reliable')).toHaveText('3.313–3.46 GHz');
  await kiln.finish(() => page.getByLabel('Wire slider', { exact: true }).fill('40'));
  await expect(kiln.figure('Reliable')).toHaveText('No reliable region');
  const { ber, monteCarlo } = kilnJson<Findings>('link', '--element', 'latch', '--ghz', 3.4, '--wire-ps', 40);
  const shown = await kiln.json();
  expect(shown.ber).toBeCloseTo(ber, 12);
  expect(shown.monteCarlo.points[0].errors).toBe(monteCarlo.points[0].errors);

  await page.reload();
  await expect(kiln.figure('Wire')).toHaveText('40 ± 9 ps');
  await kiln.button('Share').click();
  const link = page.getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/\?d=/);
  const address = await link.inputValue();
  await kiln.button('Close').click();
  await kiln.choose('Eight flip-flops');
  await expect(kiln.figure('Reliable')).toHaveText('up to 2.505 GHz');
  await page.goto(address);
  await expect(kiln.figure('Wire')).toHaveText('40 ± 9 ps');
});

test('a negative sigma is named, and the last result stays', async ({ kiln, page }) => {
  await kiln.open('#/link');
  await expect(kiln.figure('BER')).toHaveText('0.791%');
  await kiln.set('Wire sigma', '-2');
  await expect(page.locator('.callout.error')).toContainText('Found -2; expected at least 0');
  await expect(kiln.figure('BER')).toHaveText('0.791%');
  await expect(page.locator('.picture .plot svg')).toHaveCount(3);
});

test('samples, and a project of options alone, open from another bench', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.drop([examplePath('link/crosstalk.csv')]);
  await expect(kiln.figure('Wire (file)')).toHaveText('146.4 ± 19.5 ps');
  await kiln.button('Files').click();
  await kiln.button('Remove crosstalk.csv').click();
  await expect(kiln.figure('Wire')).toHaveText('110 ± 9 ps');

  await kiln.open('#/simulate');
  const project = newProject({ bench: 'link', name: 'Wire', options: { wirePs: 75, stages: 3, ghz: 3 } });
  await kiln.drop({ 'wire.json': JSON.stringify(project) });
  await expect(page.getByText('3 stages of 75 ps')).toBeVisible();
  await expect(kiln.figure('Clock')).toHaveText('3 GHz');
});

test('the link is drawn, and its losses follow the sliders', async ({ kiln, page }) => {
  await kiln.open('#/link');
  const diagram = page.getByLabel('The link, from sender to receiver');
  const pixels = () => diagram.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.getByText(/^Reliable\. Bits lost/)).toBeVisible();
  const before = await pixels();
  await page.getByLabel('Clock slider', { exact: true }).fill('2.6');
  await expect(page.getByText(/^Not reliable\. Bits lost: 51% too early/)).toBeVisible();
  expect(await pixels()).not.toBe(before);
  await page.getByLabel('Clock slider', { exact: true }).fill('5');
  await expect(page.getByText(/100% too late/)).toBeVisible();
  await expect(page.getByLabel('Colour key')).toContainText('Monte Carlo');
});

test('a click in the sweep of a fixed length cuts that wire into so many stages', async ({ kiln, page }) => {
  await kiln.open('#/link');
  await kiln.choose('How many latches for 8 mm?');
  await expect(page.getByText('The link above has another length')).toBeVisible();
  await page.locator('.link-charts svg').first().click();
  await expect(page.getByText('The link above has another length')).toBeHidden();
  const stages = Number(await page.getByLabel('Stages slider', { exact: true }).inputValue());
  expect((await kiln.number('Wire')) * stages).toBeCloseTo(8 * 78.57, -1);
});

test('a lesson can hide the curves and the sliders', async ({ page }) => {
  await page.goto('#/learn/too-slow');
  await expect(page.getByLabel('The link, from sender to receiver')).toBeVisible();
  await expect(page.locator('.picture .plot')).toHaveText([/When bits arrive/]);
  await expect(page.getByRole('slider')).toHaveCount(0);
});
