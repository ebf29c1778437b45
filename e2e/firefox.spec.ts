import { newProject } from '../src/app/project/format';
import { linkHash } from '../src/app/project/link';
import { examplePath, kilnJson, scratchFiles } from '../src/testing/kiln-command';
import { hasPeer } from '../src/testing/peers';
import { expect, RESULTS, test } from './firefox-page';
import { BENCHES, exampleLink, EXAMPLES } from './links';

test.skip(!hasPeer('firefox-esr'), 'Firefox is not installed.');
// One Firefox serves them all, since it is slow to start.
test.describe.configure({ mode: 'default' });

const THREE = 'name,width,height\na,4,2\nb,3,3\nc,2,5\n';
const PLAN = 'name,width,height,x,y\na,4,4,0,0\nb,4,4,4,0\nc,4,4,8,0\n';
const linkTo = (text: string, more: object) =>
  linkHash(newProject({ bench: 'floorplan', name: 'Three', files: [{ name: 'three.csv', text }], ...more }));

test('the home page anneals its plan, and opens a file, which outlasts a reload', async ({ fox }) => {
  const { page } = fox;
  await fox.open('');
  await fox.expectText('h1', /^Kiln runs/);
  const moves = () => page.$eval('.showpiece', (figure) => Number(figure.getAttribute('data-moves')));
  await page.waitForSelector('.showpiece[data-moves] .block');
  await expect.poll(moves).toBeGreaterThan(await moves());

  const picker = await page.$('input[aria-label="Files to open"]');
  await picker!.uploadFile(...scratchFiles({ 'mine.csv': 'name,width,height\na,4,2\nb,2,2\nc,6,1\n' }));
  await fox.finished();
  await fox.expectText(RESULTS, /Legal, as checked/);
  const { blocks, area } = await fox.json();
  expect(area).toBe(18);
  expect((await fox.download('SVG', '.svg')).toString()).toMatch(/<svg.*>c</s);
  expect((await fox.download('PNG', '.png')).toString('latin1', 1, 4)).toBe('PNG');
  await page.reload();
  await fox.expectText('h1', /mine/);
  expect((await fox.json()).blocks).toEqual(blocks);
});

test('a run is paused, stepped and stopped', async ({ fox }) => {
  await fox.open(await exampleLink('floorplan', { options: { moves: 100_000_000 }, speed: 1000 }));
  const moves = async () => Number((await fox.figure('Moves')).replaceAll(',', ''));
  await expect.poll(moves).toBeGreaterThan(0);
  await fox.press('Pause');
  await fox.press('Step');
  await fox.expectText('[aria-label="This move"]', /Accepted|Rejected/);
  const before = await moves();
  await fox.press('Step');
  await expect.poll(moves).toBe(before + 1);
  await fox.press('Resume');
  await expect.poll(moves).toBeGreaterThan(before + 100);
  await fox.press('Stop');
  await fox.finished();
  await fox.expectText(RESULTS, /Cut short at/);
});

test('a block is dragged onto another, and a shared link brings back that plan', async ({ fox }) => {
  const { page } = fox;
  await fox.open(await linkTo(PLAN, { options: { start: 'given', moves: 0 }, view: { grid: 1 } }));
  await fox.expectText(RESULTS, /Legal, as checked/);
  const { x, y, width, height } = (await (await page.waitForSelector('.viewer canvas'))!.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.waitForNetworkIdle();
  await page.mouse.down();
  await page.mouse.move(x + width / 3, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await fox.expectText(RESULTS, /Not legal/);
  const { blocks, violations } = await fox.json();
  expect(violations).toMatchObject([{ kind: 'overlap', blocks: ['a', 'b'] }]);

  await fox.press('Share');
  const link = await page.waitForFunction(
    () => document.querySelector<HTMLInputElement>('.copy input')?.value,
  );
  await fox.open((await link.jsonValue())!);
  await fox.finished();
  expect((await fox.json()).blocks).toEqual(blocks);
});

test('a typed code repacks the plan', async ({ fox }) => {
  const options = { representation: 'sequence-pair', code: 'a b c, b a c', moves: 0 };
  await fox.open(await linkTo(THREE, { options, view: { tree: true } }));
  await expect.poll(() => fox.figure('Size')).toBe('6 × 5');
  await fox.page.locator('[aria-label="Code as text"]').click({ count: 3 });
  await fox.page.keyboard.type('<abc, ab');
  await fox.expectText('[aria-label="Code pane"]', /never closed/);
  await fox.page.keyboard.type('c>');
  await expect.poll(() => fox.figure('Size')).toBe('9 × 5');
});

test('a lesson typesets its mathematics, and checks an answer', async ({ fox }) => {
  await fox.open('#/learn/metropolis');
  const formula = await fox.page.waitForSelector('[aria-label=Lesson] math');
  expect(await formula!.evaluate((math) => math instanceof MathMLElement && math.textContent)).toContain('Δ');
  await fox.press('All of them');
  await fox.page.waitForSelector('.choices .wrong');
  expect(await fox.text('.explanation')).toBe('');
  await fox.page.locator('.choices li:nth-child(2) button').click();
  await fox.expectText('.question .verdict', /Right/);
  await fox.expectText('.explanation', /greedy/);
});

/** Lists where the page's result is not the command line's. Engines round `**` and `Math.sin` differently, in the last bit. */
function differences(found: unknown, expected: unknown, path = ''): string[] {
  if (/seconds$/i.test(path)) return [];
  if (typeof expected === 'object' && expected !== null) {
    const keys = [...Object.keys(expected), ...(Array.isArray(expected) ? ['length'] : [])];
    return keys.flatMap((key) => differences(found?.[key], expected[key], `${path}.${key}`));
  }
  const near =
    typeof found === 'number' && typeof expected === 'number' && Math.abs(found / expected - 1) < 1e-9;
  return found === expected || near ? [] : [`${path}: ${JSON.stringify([found, expected])}`];
}

for (const bench of BENCHES)
  test(`${bench} draws its example, and gives the command line’s result`, async ({ fox }) => {
    const example = EXAMPLES.find((candidate) => candidate.bench === bench)!;
    const budget = ['simulate', 'timing', 'link'].includes(bench) ? {} : { moves: 10_000 };
    await fox.open(await exampleLink(bench, { options: budget }));
    await fox.finished();
    if (bench !== 'link') await expect.poll(() => fox.colours()).toBeGreaterThan(10);
    const flags = Object.entries({ ...example.options, ...budget }).flatMap(([name, value]) => {
      const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      return value === true ? [flag] : [flag, String(value)];
    });
    const expected = kilnJson(bench, ...example.files.map(examplePath), ...flags);
    expect(differences(await fox.json(), expected)).toEqual([]);
  });
