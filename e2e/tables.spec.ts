import { expect, test } from './kiln-page';

test('a workbook of blocks and buses opens the bus bench', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.drop(['src/formats/table/fixtures/chip.xlsx']);
  await expect(page.getByText('The sheet "Notes" has no header')).toBeVisible();
  await expect(page).toHaveURL(/#\/bus/);
  await expect(kiln.figure('Buses assigned')).toHaveText('1 of 1', { timeout: 60_000 });
});

const TGFF =
  '@GRAPH 0 {\nTASK a TYPE 0\nTASK b TYPE 1\nARC x FROM a TO b TYPE 0\n}\n@CORE 0 {\n# type version time\n0 0 3\n1 0 5.5\n}\n';
const DOT = 'digraph { a [opcode=mul]; b [opcode=add]; a -> b -> b } digraph { a [opcode=load] }';

for (const [name, text, path] of [
  ['t.tgff', TGFF, 8.5],
  ['t.dot', DOT, 3],
] as const) {
  test(`${name} opens the temporal bench`, async ({ kiln, page }) => {
    await kiln.open();
    await kiln.drop({ [name]: text });
    await expect(page).toHaveURL(/#\/temporal/);
    await expect(kiln.figure('Critical path')).toHaveText(String(path), { timeout: 60_000 });
  });
}
