import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { NTU_ANSWERS, NTU_PROBLEM } from '../src/testing/course-files';
import { scratchFiles } from '../src/testing/kiln-command';
import { dataPath, hasData } from '../src/testing/shared-data';
import { expect, test } from './kiln-page';

const OVERLAPPING = { 'mine.csv': 'name,width,height,x,y\na,4,2,0,0\nb,3,3,3,0\nc,2,2,7,0\n' };
const owner = (page) => page.getByRole('region', { name: 'Whose plan' });
const only = (name) => ({ [name]: NTU_ANSWERS[name] });
const classZip = () =>
  scratchFiles({
    'class.zip': zipSync({
      ...Object.fromEntries(
        Object.entries(NTU_ANSWERS).map(([name, text]) => [`hw2/${name}`, strToU8(text)]),
      ),
      'hw2/report.pdf': Uint8Array.of(...strToU8('%PDF-1.7\n'), 0, 1, 2, 0, 255, 0),
    }),
  });

test('a plan with an overlap opens untouched, and is judged again as it is mended', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(OVERLAPPING));
  await expect(owner(page)).toContainText('Your plan, as it is in mine.csv');
  await expect(kiln.results).toContainText('Not legal');
  expect((await kiln.json()).blocks.map(({ x }) => x)).toEqual([0, 3, 7]);
  const whole = await kiln.picture();
  await kiln.button('a and b overlap.').click();
  await expect.poll(() => kiln.picture()).not.toBe(whole);

  await kiln.button('Files').click();
  await page.getByLabel('Text of mine.csv').fill(OVERLAPPING['mine.csv'].replace('3,3,3', '3,3,4'));
  await expect(kiln.results).toContainText('Legal, as checked');
  expect(await kiln.json()).toMatchObject({ moves: 0, width: 9 });
});

test('claims stand beside the measured figures, and the rules can be changed without a search', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ ...NTU_PROBLEM, ...only('boast.rpt') }));
  const claim = page.getByRole('table', { name: 'Claims' }).getByRole('row', { name: /Wirelength/ });
  await expect(claim.getByRole('cell')).toHaveText(['7', '11']);
  await expect(claim.getByLabel('differs')).toBeVisible();
  await kiln.set('Outline', '5x5');
  await expect(kiln.button('rom lies outside the outline, by 3 on the right.')).toBeVisible();
  await expect(owner(page)).toContainText('Judged with outline 5x5.');
});

test('“Can Kiln do better?” sets the two plans side by side, and both survive a reload', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ ...NTU_PROBLEM, ...only('good.rpt') }));
  await page.reload();
  await expect(owner(page)).toContainText('Your plan, as it is in good.rpt');
  await kiln.finish(() => kiln.button('Can Kiln do better?').click());
  const { hpwl } = await kiln.json();
  expect(hpwl).toBeLessThan(11);
  await page.reload();
  await expect(owner(page)).toContainText(`Kiln’s is better on wirelength: ${hpwl} against 11.`);
  await expect(
    page.getByRole('region', { name: 'Your plan: good.rpt' }).locator('canvas').first(),
  ).toBeVisible();
  await expect(page.getByRole('region', { name: 'Kiln’s plan' }).locator('canvas').first()).toBeVisible();
  await kiln.finish(() => kiln.button('Yours').click());
  await expect(kiln.figure('Wirelength')).toHaveText('11');
  await page.reload();
  await kiln.button('Kiln’s').click();
  await expect(kiln.figure('Wirelength')).toHaveText(String(hpwl));
});

test('a later answer replaces the earlier, and is not judged by an outline that Kiln guessed', async ({
  kiln,
}) => {
  await kiln.open();
  await kiln.finish(() =>
    kiln.drop({ ...NTU_PROBLEM, 't.block': NTU_PROBLEM['t.block'].replace(/^Outline.*\n/, '') }),
  );
  expect((await kiln.json()).outline).not.toBeNull();
  await kiln.finish(() => kiln.drop(only('overlap.rpt')));
  await kiln.finish(() => kiln.drop(only('good.rpt')));
  expect(await kiln.json()).toMatchObject({ given: 'good.rpt', legal: true, outline: null });
});

test('a class becomes a table that sorts, opens each answer, exports and is kept', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop([...scratchFiles(NTU_PROBLEM), ...classZip()]);
  const table = page.getByRole('table', { name: 'Answers' });
  const names = table.locator('tbody button');
  await expect(names).toHaveText([
    'boast.rpt',
    'broken.rpt',
    'good.rpt',
    'overlap.rpt',
    'report.pdf',
    'short.rpt',
  ]);
  await expect(table.getByRole('row', { name: /broken/ })).toContainText(/Line 7: .*"zero".*unreadable/);
  await expect(table.locator('canvas')).toHaveCount(4);
  expect(await kiln.seriousFindings()).toEqual([]);

  await table.getByRole('button', { name: 'Wirelength' }).click();
  await expect(names).toHaveText([
    'boast.rpt',
    'good.rpt',
    'short.rpt',
    'overlap.rpt',
    'broken.rpt',
    'report.pdf',
  ]);
  const rows = Papa.parse((await kiln.download('CSV')).bytes.toString().trim(), { header: true }).data;
  expect(rows.map(({ hpwl }) => hpwl)).toEqual(['11', '11', '4.5', '10', '', '']);

  await kiln.button('short.rpt').click();
  await expect(kiln.button('fifo has no place.')).toBeVisible();
  await kiln.button('Next answer').click();
  await expect(owner(page)).toContainText('hw2/overlap.rpt, as handed in');
  await expect(kiln.button('alu and rom overlap.')).toBeVisible();
  expect(await kiln.seriousFindings()).toEqual([]);
  await kiln.button('All answers').click();
  await kiln.set('Outline', '7x7');
  await expect(kiln.figure('Legal')).toHaveText('0');
  await page.reload();
  await expect(kiln.figure('Not legal')).toHaveText('4');
});

test('answers dropped alone are marked against the open problem, and a late one joins them', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(NTU_PROBLEM));
  await kiln.drop(classZip());
  await expect(kiln.figure('Answers')).toHaveText('6');
  await expect(kiln.figure('Legal')).toHaveText('2');
  await kiln.drop({ 'late.rpt': NTU_ANSWERS['good.rpt'] });
  await expect(owner(page)).toContainText('late.rpt, as handed in');
  await kiln.button('All answers').click();
  await expect(kiln.figure('Answers')).toHaveText('7');
});

test('a placed DEF opens as it is', async ({ kiln, page }) => {
  test.skip(!hasData('macro'));
  await kiln.open();
  const files = ['ariane133_fp_placed_macros.def', 'fakeram45_256x16.lef'];
  await kiln.drop(files.map((name) => dataPath('macro/ariane133', name)));
  await expect(owner(page)).toContainText(`Your plan, as it is in ${files[0]}`);
  const { blocks, moves } = await kiln.json();
  expect([blocks.length, moves]).toEqual([133, 0]);
});
