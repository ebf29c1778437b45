import { expect, test } from './kiln-page';

const figure = (page, label: string) =>
  page
    .locator('.figures div')
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first();
const study = (page, label: string) => page.getByLabel('Beside the waves').selectOption({ label });

test('the map follows cursor A, and supply noise skews a symmetric tree', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.finish(() => kiln.choose('Clock tree on a power grid'));
  const worst = await figure(page, 'Largest drop shown').innerText();
  await kiln.button('A to the next edge').click();
  await expect(figure(page, 'At cursor A')).toBeVisible();
  await expect(figure(page, 'Largest drop shown')).not.toHaveText(worst);

  await study(page, 'Clock skew');
  await expect(figure(page, 'Skew on an ideal supply')).toHaveText(/^0\.\d ps/);
  expect(parseFloat(await figure(page, 'Skew').innerText())).toBeGreaterThan(2);
});

test('a generated bus has the size promised, a tree of parts, and three methods', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.button('Generate').click();
  await page.getByLabel('Family').selectOption('bus');
  await kiln.set('Bits', '99');
  await expect(kiln.button('Generate and run')).toBeDisabled();
  await kiln.set('Bits', '4');
  await expect(figure(page, 'Couplings')).toHaveText('496');
  expect((await kiln.download('Save as plain SPICE')).bytes.toString().match(/^k/gm)).toHaveLength(496);
  await kiln.finish(() => kiln.button('Generate and run').click());

  await study(page, 'Methods');
  await expect(page.getByText('Flat factors the whole matrix')).toBeVisible();
  await expect(page.getByRole('table', { name: 'The three methods' }).locator('td').last()).toHaveText(
    /\d [mµnpf]V/,
  );
  await study(page, 'Parts');
  await kiln.button('Options').click();
  await kiln.set('Method', 'hierarchical');
  await kiln.run();
  await expect(page.locator('.part').nth(2)).toBeVisible();
});

test('a deck whose nodes carry coordinates is mapped, though it prints none of them', async ({
  kiln,
  page,
}) => {
  const nodes = Array.from({ length: 625 }, (_, at) => `g${at % 25}_${Math.floor(at / 25)}`);
  const lines = nodes.map((node) => `r${node} vdd ${node} 100`);
  const deck = [
    'star',
    'v1 vdd 0 1',
    ...lines,
    'i1 g3_4 0 pwl(0 0 1n 1m)',
    '.tran 0.1n 1n',
    '.print tran v(vdd)',
  ];
  await kiln.open('#/simulate');
  await kiln.finish(() => kiln.drop({ 'star.cir': deck.join('\n') }));
  await study(page, 'Supply drop');
  await expect(figure(page, 'Largest drop shown')).toHaveText(/^100\smV/);
});
