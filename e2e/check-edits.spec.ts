import { readFileSync } from 'node:fs';
import { NTU_ANSWERS, NTU_PROBLEM } from '../src/testing/course-files';
import { examplePath, kiln as command, scratchFiles } from '../src/testing/kiln-command';
import { expect, test } from './kiln-page';

const MINE = { 'mine.rpt': NTU_ANSWERS['good.rpt'] };
const BOOKSHELF = {
  't.blocks':
    'a hardrectilinear 4 (0, 0) (0, 2) (2, 2) (2, 0)\nb hardrectilinear 4 (0, 0) (0, 2) (2, 2) (2, 0)\np terminal\n',
  't.nets': 'NetDegree : 2\na B\np B\n',
};
const owner = (page) => page.getByRole('region', { name: 'Whose plan' });

async function openMine(kiln) {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ ...NTU_PROBLEM, ...MINE }));
}

test('a plan that comes before its problem waits for it', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop(MINE);
  await expect(page.getByText('"mine.rpt" does not name the blocks of "Phone SoC"')).toBeVisible();
  await kiln.drop(NTU_PROBLEM);
  await expect(owner(page)).toContainText('Your plan, as it is in mine.rpt');
  await expect(kiln.figure('Wirelength')).toHaveText('11');
});

test('a placed table is judged by the open problem, or alone on request', async ({ kiln, page }) => {
  const table = { 'wide.csv': 'name,x,y,width,height\nalu,0,0,5,3\nrom,5,0,3,4\nfifo,8,0,5,2\n' };
  await openMine(kiln);
  await kiln.finish(() => kiln.drop(table));
  await expect(kiln.results).toContainText('fifo lies outside the outline');
  await kiln.finish(() => kiln.button('Open it alone').click());
  await expect(kiln.results).toContainText('Legal, as checked');

  await kiln.finish(() =>
    kiln.drop({ 'p.csv': 'outline,10,8\nname,width,height\nalu,5,3\nrom,3,4\nfifo,5,2\n', ...table }),
  );
  await expect(owner(page)).toContainText('wide.csv');
  await expect(kiln.results).toContainText('fifo lies outside the outline');
});

test('a damaged plan has no verdict, and starts no search', async ({ kiln, page }) => {
  const alert = page.getByRole('region', { name: 'Picture' }).getByRole('alert');
  await openMine(kiln);
  await kiln.drop({ 'mine.rpt': NTU_ANSWERS['broken.rpt'] });
  await expect(alert).toContainText('"zero"');
  await expect(kiln.results).toContainText('No verdict');
  await kiln.drop({ ...NTU_PROBLEM, 'crash.rpt': 'Segmentation fault\n' });
  await expect(alert).toContainText('crash.rpt');
  await expect(kiln.results).not.toContainText('Legal, as checked');
});

test('an edit of the problem’s table keeps the plan, and judges it again', async ({ kiln, page }) => {
  await openMine(kiln);
  await kiln.button('Blocks').click();
  await page.getByLabel('Width of row 1').fill('6');
  await page.keyboard.press('Enter');
  await expect(kiln.results).toContainText('alu is 5 × 3, and should be 6 × 3');
  await expect(owner(page)).toContainText('mine.rpt');
});

test('an edit by hand moves the block, and leaves the plan that was brought as it is', async ({
  kiln,
  page,
}) => {
  const fifo = async () => (await kiln.json()).blocks[2];
  await openMine(kiln);
  await kiln.button('Blocks').click();
  await page.getByLabel('Width of row 3').focus();
  await kiln.finish(() => kiln.button('Rotate').click());
  await expect(owner(page)).toContainText('Edited by hand');
  expect(await fifo()).toMatchObject({ w: 2, h: 5 });
  await kiln.finish(() => kiln.button('Yours').click());
  expect(await fifo()).toMatchObject({ w: 5, h: 2 });
});

test('a race can start from a brought plan, also one with a name too many', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ ...NTU_PROBLEM, 'mine.rpt': `${MINE['mine.rpt']}ghost 8 0 9 1\n` }));
  await kiln.set('Move budget', '2000');
  await kiln.button('Race').click();
  await page.waitForTimeout(500);
  await kiln.run();
  await expect(page.locator('.race .lane')).toHaveCount(2);
});

test('a second DEF goes on with the open LEF', async ({ kiln, page }) => {
  const design = ['def', 'lef'].map((ending) => examplePath(`macro/memories.${ending}`));
  const [placed] = scratchFiles({ 'first.def': '' });
  command('macro', ...design, '--moves', 500, '--out', placed);
  await kiln.open();
  await kiln.drop([placed, design[1]]);
  await expect(kiln.results).toContainText('first.def');
  let count = 0;
  const stacked = readFileSync(placed, 'utf8').replace(/PLACED \( \d+ \d+ \)/g, (own) =>
    count++ < 2 ? 'PLACED ( 50000 50000 )' : own,
  );
  await kiln.drop({ 'second.def': stacked });
  await expect(owner(page)).toContainText('second.def');
  await expect(kiln.results).toContainText('overlap');
});

test('a plan with the name of the problem’s .pl leaves its pads where they are', async ({ kiln }) => {
  await kiln.open();
  await kiln.finish(() =>
    kiln.drop({
      ...BOOKSHELF,
      't.pl': 'UCLA pl 1.0\na 0 0\nb 0 0\np 10 1\n',
    }),
  );
  for (const [x, wirelength] of [
    [2, '7'],
    [4, '5'],
  ]) {
    await kiln.finish(() => kiln.drop({ 't.pl': `UCLA pl 1.0\na ${x} 0\nb 0 0\n` }));
    await expect(kiln.figure('Wirelength')).toHaveText(wirelength);
    expect((await kiln.json()).warnings).toEqual([]);
  }
});

test('a .pl waits for its problem, and stays when the pads come', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop({ 'mine.pl': 'UCLA pl 1.0\na 2 0\nb 0 0\n' });
  await expect(page.getByText('"mine.pl" does not name the blocks')).toBeVisible();
  await kiln.drop(BOOKSHELF);
  await expect(owner(page)).toContainText('Your plan, as it is in mine.pl');
  await kiln.drop({ 'pads.pl': 'UCLA pl 1.0\np 10 1\n' });
  await expect(kiln.figure('Wirelength')).toHaveText('7');
  await expect(owner(page)).toContainText('Your plan, as it is in mine.pl');
});

test('a corrected problem keeps the nets and the plan', async ({ kiln }) => {
  await openMine(kiln);
  await kiln.drop({ 't.block': NTU_PROBLEM['t.block'].replace('10 8', '7 7') });
  await expect(kiln.results).toContainText('rom lies outside the outline');
  await expect(kiln.figure('Wirelength')).toHaveText('11');
});

test('a class waits for its problem, and late answers of one name are all kept', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop({ 'a.rpt': MINE['mine.rpt'], 't.rpt': MINE['mine.rpt'] });
  await expect(kiln.figure('Answers')).toHaveText('2');
  await kiln.drop(NTU_PROBLEM);
  await expect(kiln.figure('Legal')).toHaveText('2');
  await kiln.drop({ 't.rpt': NTU_ANSWERS['overlap.rpt'] });
  await expect(owner(page)).toContainText('t (2).rpt, as handed in');
  await kiln.button('All answers').click();
  await expect(kiln.figure('Answers')).toHaveText('3');
  await expect(kiln.figure('Legal')).toHaveText('2');
});
