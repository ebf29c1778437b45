import { expect, test } from './kiln-page';

/** A step at 1 ms into a time constant of r µs. */
const RC =
  'step\n.param r=1k\nv1 in 0 pulse(0 1 1m 1n)\nx1 in out filter\n.subckt filter a y\nr1 a mid {r/2}\nr2 mid y {r/2}\nc1 y 0 1u\n.ends\n.tran 5u 20m\n.print tran v(in) v(out)\n.measure tran half when v(out)=0.5\n.end\n';

async function openRc(kiln) {
  await kiln.open('#/simulate');
  await kiln.finish(() => kiln.drop({ 'step.cir': RC }));
}

test('a deck dropped on another bench opens here, and a slider runs it again with the same traces', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.drop({ 'step.cir': RC });
  await expect(page).toHaveURL(/#\/simulate$/);
  await expect(kiln.figure('half')).toHaveText(/^1\.693/);
  await kiln.button('Signals').click();
  await page.locator('summary', { hasText: 'x1' }).click();
  await page.getByLabel('v(x1.mid)', { exact: true }).check();
  await page.getByLabel('Add a trace').fill('V(in) - v(out)');
  await page.keyboard.press('Enter');

  await page.getByRole('slider', { name: 'r', exact: true }).fill('1');
  await expect(kiln.figure('half')).toHaveText(/^7\.93/);
  await expect(page.locator('.trace-legend .legend')).toHaveText([
    'v(in)',
    'v(out)',
    'v(x1.mid)',
    'v(in) - v(out)',
  ]);
  const withGhost = await kiln.picture();
  await kiln.button('Show the run before').click();
  expect(await kiln.picture()).not.toBe(withGhost);
});

test('cursors snap to edges and give their difference; zoom and cursors survive a reload', async ({
  kiln,
  page,
}) => {
  await openRc(kiln);
  const canvas = page.getByLabel(/^Waveforms of/);
  const { width } = (await canvas.boundingBox())!;
  const pixelAt = (milliseconds) => 60 + ((width - 86) * milliseconds) / 20;
  await canvas.click({ position: { x: pixelAt(1) - 4, y: 100 } });
  await expect(page.getByLabel('Cursor A', { exact: true })).toHaveText('1 ms');
  await kiln.button('B to the next edge').click();
  await expect(kiln.figure('B − A')).toHaveText(/^693\.\d+ µs/);
  await expect(page.locator('.readings tbody').last()).toContainText('500 mV');

  const whole = await kiln.picture();
  await canvas.hover({ position: { x: pixelAt(1), y: 100 } });
  await page.mouse.wheel(0, -600);
  await expect.poll(() => kiln.picture()).not.toBe(whole);
  await kiln.run();
  const zoomed = (await kiln.download('SVG')).bytes.toString();
  await page.reload();
  await expect(kiln.figure('B − A')).toHaveText(/^693\./);
  expect((await kiln.download('SVG')).bytes.toString()).toBe(zoomed);
  expect(zoomed).not.toContain('20 ms');
});

test('an exported raw file overlays the waves', async ({ kiln, page }) => {
  await openRc(kiln);
  expect((await kiln.download('CSV')).bytes.toString()).toMatch(/^time,v\(in\)/m);
  expect((await kiln.download('PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
  const { name, bytes } = await kiln.download('SPICE raw');
  await kiln.finish(() => kiln.drop({ [name]: bytes.toString() }));
  await expect(page.getByText('raw file', { exact: true })).toBeVisible();
});

test('a raw file of another circuit is warned of, and is in no key', async ({ kiln, page }) => {
  await openRc(kiln);
  const { name, bytes } = await kiln.download('SPICE raw');
  await kiln.finish(() => kiln.drop({ [name]: bytes.toString().replace(/\t([vi])\(/g, '\t$1(far') }));
  await expect(page.getByText('The raw file has none of the traces in view.')).toBeVisible();
  await expect(page.getByText(/Nothing of this raw file is drawn: it has .*"v\(farin\)"/)).toBeVisible();
  await expect(page.getByText('raw file', { exact: true })).toHaveCount(0);
});

test('of a slider and the deck, the one edited last wins, and a slider that wins is marked', async ({
  kiln,
  page,
}) => {
  await openRc(kiln);
  const [slider, deck] = [
    page.getByRole('slider', { name: 'r', exact: true }),
    page.getByLabel('Text of step.cir'),
  ];
  await slider.fill('1');
  await expect(kiln.figure('half')).toHaveText(/^7\.93\d* ms$/);
  await expect(page.getByLabel('Line styles')).toContainText('run before');
  await expect(kiln.button('Reset r to the deck’s 1k')).toHaveText('deck: 1k');

  await deck.fill(RC.replace('r=1k', 'r=2k'));
  await kiln.run();
  await expect(kiln.figure('half')).toHaveText(/^2\.386/);
  await expect(kiln.button(/^Reset r/)).toHaveCount(0);

  await slider.fill('-1');
  await expect(kiln.figure('half')).toHaveText(/^1\.138/);
  await kiln.button('Reset r to the deck’s 2k').click();
  await expect(kiln.figure('half')).toHaveText(/^2\.386/);
});

test('a bad trace’s error goes when another deck opens, even one of the same name', async ({
  kiln,
  page,
}) => {
  await openRc(kiln);
  for (const name of ['step.cir', 'other.cir']) {
    await page.getByLabel('Add a trace').fill(`v(no_${name})`);
    await page.keyboard.press('Enter');
    await expect(page.locator('.callout.error')).toContainText('not among the recorded signals');
    await kiln.finish(() => kiln.drop({ [name]: RC.replace('1u', '2u') }));
    await expect(page.locator('.callout.error')).toHaveCount(0);
  }
  await expect(page.getByLabel('Add a trace')).toHaveValue('');
});

test('the editor shows the whole of a long line', async ({ kiln, page }) => {
  await openRc(kiln);
  const line = page.locator('.cm-line', { hasText: '.measure tran half' });
  const [text, editor] = [(await line.boundingBox())!, (await page.locator('.editor').boundingBox())!];
  expect(text.x + text.width).toBeLessThanOrEqual(editor.x + editor.width + 1);
  expect(await line.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});

test('an unknown device is underlined, and the waves stay', async ({ kiln, page }) => {
  await openRc(kiln);
  await page.getByLabel('Text of step.cir').fill(RC.replace('x1 in', 'z9 a b c\nx1 in'));
  await expect(page.locator('.cm-lintRange-error')).toContainText('z9');
  await expect(kiln.figure('half')).toHaveText(/^1\.693/);
});

test('waves stream, and a stop keeps them', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.drop({
    'long.cir':
      'long\nv1 a 0 sin(0 1 1k)\nd1 a b d\n.model d d\nr1 b 0 1k\nc1 b 0 1u\n.tran 1u 20\n.print tran v(b)\n.end\n',
  });
  await expect(page.getByLabel('Waveforms of v(b)')).toBeVisible();
  const early = await kiln.picture();
  await expect.poll(() => kiln.picture()).not.toBe(early);
  await kiln.button('Stop').click();
  await expect(kiln.results).toContainText('Stopped at');
  expect(await kiln.number('Points')).toBeGreaterThan(10);
});

test('the amplifier has a bias table and a Bode plot', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.finish(() => kiln.choose('Amplifier'));
  await kiln.button('Bias').click();
  await expect(page.getByRole('row', { name: /v\(vcc\)/ })).toContainText('12 V');
  await kiln.button('AC').click();
  await expect(page.locator('.trace-legend .legend')).toHaveText(['db(v(out))', 'phase(v(out))']);
});

test('a stepped deck is a family, and a missing library can be substituted', async ({ kiln, page }) => {
  await kiln.open('#/simulate');
  await kiln.finish(() => kiln.drop({ 'step.cir': RC.replace('.end\n', '.step param r list 1k 2k 4k\n') }));
  await page.getByLabel('Step shown').selectOption('3');
  await expect(kiln.figure('half')).toHaveText(/^3\.77/);
  expect((await kiln.json()).analyses.map(({ step }) => step)).toEqual([1, 2, 3]);

  const deck = "follower\n.lib 'absent.l' tt\nv1 a 0 1.8\nm1 a a b 0 nch l=.18u w=1u\nr1 b 0 10k\n.op\n";
  await kiln.drop({ 'follower.sp': deck });
  await kiln.finish(() => kiln.button('Use generic models').click());
  await expect(kiln.results.getByText(/Generic substitutes stand in for "nch"/)).toBeVisible();
});

test('on a phone the waves and the map of the supply both have room', async ({ kiln, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await kiln.open('#/simulate');
  await kiln.setUp({ bench: 'simulate', example: 'power-grid' });
  for (const label of ['Voltage drop across the grid', /^Waveforms of/])
    await expect.poll(async () => (await page.getByLabel(label).boundingBox())?.height).toBeGreaterThan(200);
});
