import type { Page } from '@playwright/test';
import { newProject, type Project } from '../src/app/project/format';
import { linkHash } from '../src/app/project/link';
import { expect, test, type KilnPage } from './kiln-page';

const FILES = [{ name: 'abc.csv', text: 'name,width,height\na,4,2\nb,3,3\nc,2,5\n' }];

async function open(kiln: KilnPage, options: Project['options']) {
  const project = { bench: 'floorplan', name: 'Slicing', files: FILES, view: { tree: true } };
  await kiln.open(
    await linkHash(
      newProject({
        ...project,
        options: { representation: 'slicing', code: 'a b V c H', moves: 0, ...options },
      }),
    ),
  );
}

const within = (page: Page, label: string) => page.getByLabel(label, { exact: true });

test('an expression is typed, flipped and dragged, and the plan follows', async ({ kiln, page }) => {
  await open(kiln, { rotate: false });
  const [field, tree] = [page.getByLabel('Code as text'), within(page, 'Slicing tree')];
  await expect(kiln.figure('Size')).toHaveText('7 × 8');
  await field.fill('ab*c');
  await expect(page.getByLabel('Code pane')).toContainText('2 parts are left over');
  await field.fill('abc+*');
  await expect(kiln.figure('Size')).toHaveText('7 × 8');

  await tree.getByLabel('Cut 1, H').click();
  await expect(field).toHaveValue('a b c V V');
  await expect(kiln.figure('Size')).toHaveText('9 × 5');
  await expect(page.getByLabel('Remark on the code')).toContainText('"a b V c V"');
  await tree.getByTitle('a', { exact: true }).dragTo(tree.getByTitle('c', { exact: true }), { steps: 4 });
  await expect(field).toHaveValue('c b a V V');
  await tree.getByTitle('b', { exact: true }).click();
  await tree.getByTitle('a', { exact: true }).press('x');
  await expect(field).toHaveValue('c a b V V');
  // The remark is also a warning, which must not cover this button.
  await kiln.button('Shape curve').click();
  await page.mouse.move(0, 0);
  expect(await kiln.seriousFindings()).toEqual([]);
});

test('the shape curve is that of the plan, or of the cut pointed at', async ({ kiln, page }) => {
  await open(kiln, {});
  await kiln.button('Shape curve').click();
  await expect(within(page, 'Corners: 5 × 6, 7 × 5')).toBeVisible();
  await expect(page.getByLabel('Chosen corner')).toHaveText('The whole plan is 5 × 6');
  const plain = await kiln.picture();
  await page.getByLabel('Cut 1, V').click();
  await page.mouse.move(0, 0);
  await expect(within(page, 'Corners: 5 × 4, 7 × 3')).toBeVisible();
  await expect(page.getByLabel('Chosen corner')).toHaveText('This part is 5 × 4');
  expect(await kiln.picture()).not.toBe(plain);
});

test('a plan in another code is written as a slicing tree', async ({ kiln, page }) => {
  await open(kiln, { representation: 'sequence-pair', code: 'a b c, b a c', rotate: false });
  await page.getByLabel('Kind of code').selectOption('slicing');
  await expect(page.getByLabel('Code as text')).toHaveValue('b a H c V');
  await expect(kiln.figure('Size')).toHaveText('6 × 5');
});
