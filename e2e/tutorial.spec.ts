import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kilnJson, scratchFiles } from '../src/testing/kiln-command';
import { TUTORIAL, TUTORIAL_BLOCKS } from '../src/testing/tutorial';
import { edit } from './hand-page';
import { expect, test } from './kiln-page';

/** A name on the screen, which the tutorial must give in bold. */
function named(name: string): string {
  expect(TUTORIAL).toContain(`**${name}**`);
  return name;
}

test('the tutorial can be followed word for word', async ({ kiln, page }) => {
  test.slow();
  const press = async (...names: string[]) => {
    for (const name of names) await kiln.button(named(name)).click();
  };

  await page.goto('');
  await page.locator('.showpiece a svg').click();
  await expect(kiln.results).toBeVisible();
  await press('Pause', 'Step', 'Step');
  await expect(page.getByRole('region', { name: named('This move') })).toContainText(/Accepted|Rejected/);
  await press('Resume');
  await expect(kiln.results).toContainText(named('Legal, as checked'), { timeout: 200_000 });

  const [file] = scratchFiles({ 'chip.csv': TUTORIAL_BLOCKS });
  await kiln.finish(() => kiln.drop([file]));
  await press('Files');
  await expect(page.getByLabel('Text of chip.csv')).toContainText('cpu,');
  await expect(kiln.figure(named('Dead space'))).toHaveText('0.00%');
  const { blocks } = await kiln.json();

  const [cpu, gpu] = blocks.map(({ x, y, w, h }) => [x + w / 2, y + h / 2]);
  await edit(kiln, cpu, gpu);
  await expect(kiln.results).toContainText(named('Not legal'));
  await press('Undo');
  await expect(kiln.results).toContainText('Legal, as checked');
  expect((await kiln.json()).blocks).toEqual(blocks);

  await kiln.finish(() => kiln.choose(named('Thirty blocks')));
  await expect(page.locator(`optgroup[label=${named('Recent')}] option`)).toHaveCount(1);
  await press('Race');
  await kiln.set(named('Whitespace'), '');
  await kiln.finish(() => press('Run'));
  await expect(page.locator('.lane > button')).toHaveText([/Classic.*Dead space/, /Fast-SA.*Dead space/]);

  expect((await kiln.download(named('SVG'))).bytes.toString()).toContain('<svg');
  await press('Share');
  const link = page.getByRole('textbox', { name: named('Link'), exact: true });
  await expect(link).toHaveValue(/\?d=/);
  const address = await link.inputValue();
  await page.goto('about:blank');
  await page.goto(address);
  await expect(page.locator('.lane canvas')).toHaveCount(2);

  const folder = dirname(file);
  const words = /^npx kiln (.*)/m.exec(TUTORIAL)![1].split(' ');
  const result = kilnJson(...words.map((word) => (word.startsWith('chip.') ? join(folder, word) : word)));
  expect(result.blocks).toEqual(blocks);
  expect(readFileSync(join(folder, 'chip.svg'), 'utf8')).toContain('>cpu<');

  await page.getByRole('link', { name: named('Kiln') }).click();
  await page.getByRole('link', { name: named('Learn'), exact: true }).click();
  await expect(page.getByRole('complementary', { name: 'Lesson' })).toBeVisible();
});
