import { expect, KilnPage, test } from './kiln-page';

const blocks = (name: string) => ({ [`${name}.csv`]: 'name,width,height\na,4,2\nb,2,2\nc,2,2\n' });
const title = (page) => page.getByRole('heading', { level: 1 });
const seed = (page) => page.getByLabel('Seed', { exact: true });
const recent = (page, name: string) => page.locator('optgroup[label=Recent] option', { hasText: name });

async function openRecent(page, name: string) {
  await page.getByLabel('Examples and lessons').focus();
  await page
    .getByLabel('Examples and lessons')
    .selectOption(await recent(page, name).first().getAttribute('value'));
}

async function saveAs(kiln: KilnPage, name: string) {
  await kiln.page.keyboard.press('Control+s');
  await kiln.page.getByRole('dialog').getByLabel('Name').fill(name);
  await kiln.page.keyboard.press('Enter');
  await expect(kiln.page.getByRole('dialog')).toContainText(`“${name}” is saved`);
}

test('a named project opens from another bench with its result, and outlives a slip', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(blocks('mine')));
  const result = await kiln.json();
  await saveAs(kiln, 'Lab <b>1</b>');
  await kiln.button('Close').click();
  await kiln.choose('Six blocks');

  await kiln.open('#/link');
  await page.reload();
  await kiln.button('Projects').click();
  await kiln.button('Delete Lab <b>1</b>').first().click();
  await expect(page.getByRole('list', { name: 'Saved' })).toBeHidden();
  await page.getByRole('list', { name: 'Recent' }).getByTitle('Open').first().click();
  await expect(title(page)).toHaveText('Lab <b>1</b>');
  expect(await kiln.json()).toEqual(result);
});

for (const bench of ['simulate', 'timing', 'macro', 'link']) {
  test(`${bench}: a project file and a reload bring the result back without a run`, async ({
    kiln,
    page,
  }) => {
    await kiln.open(`#/${bench}`);
    if (bench === 'macro') await page.keyboard.press('s');
    await expect(kiln.button('Run')).toBeVisible();
    const result = await kiln.json();
    await kiln.button('Projects').click();
    const { name, bytes } = await kiln.download('Download');
    expect(JSON.parse(bytes.toString()).run.result).toBeDefined();
    await page.reload();
    expect(await kiln.json()).toEqual(result);

    await page.goto('#/array');
    await kiln.drop({ [name]: bytes.toString() });
    await expect(page).toHaveURL(new RegExp(bench));
    await expect(page.locator('.picture :is(canvas, svg)').first()).toBeVisible();
    expect(await kiln.json()).toEqual(result);
  });
}

test('a changed example goes under Recent, and an untouched one does not', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.choose('Six blocks');
  await kiln.set('Seed', '77');
  await kiln.choose('Thirty blocks');
  await expect(page.locator('optgroup[label=Recent] option')).toHaveText([/^Six blocks/]);
  await openRecent(page, 'Six blocks');
  await expect(seed(page)).toHaveValue('77');
});

test('a reload in mid-run keeps the input and the result before', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(blocks('mine')));
  const result = await kiln.json();
  await kiln.set('Time budget', '60');
  await page.keyboard.press('Control+Enter');
  await expect(kiln.button('Pause')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Time budget', { exact: true })).toHaveValue('60');
  await expect(kiln.button('Input changed: run again')).toBeVisible();
  expect(await kiln.json()).toEqual(result);
});

test('a crashed worker is reported and replaced', async ({ page }) => {
  const kiln = new KilnPage(page);
  await kiln.open();
  await kiln.finish(() => kiln.drop(blocks('mine')));
  await kiln.set('Time budget', '60');
  await page.keyboard.press('Control+Enter');
  await expect(kiln.button('Pause')).toBeVisible();
  for (const worker of page.workers()) {
    const crash = worker.evaluate(() => reportError(new RangeError('Out of memory')));
    await crash.catch(() => 'It may be ended before it answers.');
  }
  await expect(
    page.getByText(/The run failed; your input and earlier results are kept.*Out of memory/),
  ).toBeVisible();
  await expect(title(page)).toHaveText('mine');
  await kiln.set('Time budget', '0.2');
  await kiln.run();
  expect(await kiln.json()).toMatchObject({ legal: true, deadSpace: 0 });
});

const BROKEN_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
  blocked: () => {
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with ${state} storage the page says so, works, and gives a project file`, async ({ kiln, page }) => {
    await page.addInitScript(breakStorage);
    await kiln.open();
    await kiln.finish(() => kiln.drop(blocks('mine')));
    await expect(page.getByText('work is not kept over a reload')).toBeVisible();
    await kiln.button('Projects').click();
    await kiln.button('Save').click();
    await expect(page.getByRole('dialog')).toContainText('Download it instead');
    const project = JSON.parse((await kiln.download('Download')).bytes.toString());
    expect(project).toMatchObject({ files: [{ name: 'mine.csv' }], run: { result: { legal: true } } });
  });
}

test('two tabs on one project both keep their changes', async ({ kiln, page, context }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(blocks('mine')));
  const other = new KilnPage(await context.newPage());
  await other.open();
  await expect(title(other.page)).toHaveText('mine');
  await other.set('Seed', '11');
  await other.run();
  await expect(other.page.getByText('Another tab')).toBeHidden();
  await other.page.close();

  await kiln.set('Seed', '22');
  await expect(page.getByText('Another tab changed “mine”')).toBeVisible();
  await openRecent(page, 'mine');
  await expect(seed(page)).toHaveValue('11');
  await expect(recent(page, 'mine')).toHaveCount(2);
  await openRecent(page, 'mine');
  await expect(seed(page)).toHaveValue('22');
});

test('a project from a newer Kiln is refused, and the open work stays', async ({ kiln, page }) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop(blocks('mine')));
  await kiln.drop({ 'later.kiln': '{"kiln": 99, "bench": "floorplan"}' });
  await expect(page.getByText('made by a newer Kiln (format 99)')).toBeVisible();
  await expect(title(page)).toHaveText('mine');
});

test('an embedded page stores nothing', async ({ kiln, page }) => {
  await kiln.open('#/link?embed');
  await kiln.set('Stages', '3');
  await kiln.choose('Eight flip-flops');
  await kiln.run();
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});
