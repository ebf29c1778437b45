import { readFileSync } from 'node:fs';
import { expect, test } from './kiln-page';

const DOCUMENTED = /```yaml\n([^`]*)```/.exec(readFileSync('docs/lessons.md', 'utf8'))![1];
const MINE = 'name,width,height\nmine,4,2\nyours,3,3\n';

const cardOf = (page) => page.getByRole('complementary', { name: 'Lesson' });

test('the manual’s lesson is dropped, answered, reloaded and shared', async ({ kiln, page, browser }) => {
  const card = cardOf(page);
  await kiln.open();
  await kiln.drop({ 'three.yaml': DOCUMENTED });
  await expect(card.locator('math')).toBeVisible();
  await kiln.button('blocks').click();
  await expect(card.getByLabel('Definition', { exact: true })).toContainText('A part of a chip');

  await page.getByLabel('Your answer').fill('31');
  await kiln.button('Check').click();
  await expect(card).toContainText('Not 31');
  await expect(card).not.toContainText('They fill');
  await expect(kiln.results).toBeHidden();
  await page.getByLabel('Your answer').fill('30');
  await kiln.button('Check').click();
  await expect(card).toContainText(/They fill \d+\s×\s\d+ exactly/);
  await expect(kiln.figure('Dead space')).toHaveText('0.00%');

  await kiln.button('Next').click();
  await expect(kiln.button('Resume')).toBeVisible();
  await page.reload();
  await expect(kiln.button('Step 1: What fits, done')).toBeVisible();
  await kiln.button('The one that stays hot').click();
  await expect(card).toContainText('throwing good plans away');
  await expect(kiln.button('Resume')).toBeVisible();
  await kiln.button('The one that cools').click();
  await expect(page.locator('.lane').first().getByLabel('Best')).toBeVisible();
  expect(await kiln.seriousFindings()).toEqual([]);

  await kiln.button('Share this lesson').click();
  const embedded = /src="(.*?)"/.exec(await page.getByLabel('Embed', { exact: true }).inputValue())![1];
  const student = await browser.newPage();
  await student.goto(embedded.replace('&amp;', '&'));
  await expect(cardOf(student)).toContainText('What fits');
  await student.getByRole('button', { name: 'Skip' }).click();
  await expect(cardOf(student)).toContainText('Hot and cold');
  expect(await student.evaluate(() => localStorage.length)).toBe(0);
  await student.close();
});

test('a lesson leaves the student’s own work alone, and resumes where it was left', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.finish(() => kiln.drop({ 'mine.csv': MINE }));
  await page.goto('#/learn/greedy');
  await kiln.button('Skip').click();
  await expect(cardOf(page)).toHaveAttribute('data-step', '2');
  await page.goto('#/floorplan');
  await expect(page.getByLabel('Floorplan of 2 blocks')).toBeVisible();
  await page.getByLabel('Examples and lessons').selectOption({ label: 'Greedy gets stuck' });
  await expect(cardOf(page)).toHaveAttribute('data-step', '2');
});

test('a faulty lesson is refused with the line of each fault', async ({ kiln, page }) => {
  await kiln.open();
  const faulty = DOCUMENTED.replace('thirty-blocks', 'thirty-block').replace('classic', 'clasic');
  await kiln.drop({ 'three.yaml': faulty });
  await expect(page.getByText(/three\.yaml:\d+:7: .*Did you mean "thirty-blocks"/)).toBeVisible();
  await expect(page.getByText(/three\.yaml:\d+:18: .*For "schedule": Found "clasic"/)).toBeVisible();
  await expect(cardOf(page)).toBeHidden();
});

test('a goal is judged by the run, a pick by the click, and a text can bring no markup', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.drop({
    'mine.csv': MINE,
    'goal.yaml': `lesson: Goal
steps:
  - title: Fit
    setup: { bench: floorplan, files: mine.csv, options: { outline: 9x9, moves: 500 } }
    text: <img src="x"> [here](javascript:void(0))
    controls: outline
    ask: { question: Shrink it., goal: legal and outline.width < 8 }
  - { title: Pick, keep: true, text: ., ask: { question: Which?, pick: yours } }`,
  });
  const card = cardOf(page);
  await expect(card).toContainText('Not there yet');
  await expect(card.locator('.prose :is(img, a)')).toHaveCount(0);
  await card.getByLabel('Outline').fill('7x3');
  await expect(card.getByRole('status')).toHaveText('Done');
  await kiln.button('Next').click();
  await expect(card).toContainText('Which?');
  await expect(kiln.figure('Outline')).toHaveText('7 × 3');
  await page.getByLabel('Floorplan of 2 blocks').press(']');
  await expect(card).toContainText('Not mine');
  await page.getByLabel('Floorplan of 2 blocks').press(']');
  await expect(card.getByRole('status')).toHaveText('Right');
});

test('a move’s verdict is hidden until it is called, and follows from its figures', async ({
  kiln,
  page,
}) => {
  const card = cardOf(page);
  await page.goto('#/learn/one-move/2');
  for (let round = 0; round < 3; round++) {
    await card.getByRole('button', { name: /bad move$/ }).click();
    await expect(kiln.button('Rejected')).toBeVisible();
    await expect(page.getByText(/^Because/)).toHaveCount(0);
    const [, , probability, draw] = (await card.locator('.figures dd').allInnerTexts()).map(Number);
    await kiln.button(draw < probability ? 'Accepted' : 'Rejected').click();
    await expect(card).toContainText('Well called');
  }
  await expect(card.getByText('Done', { exact: true })).toBeVisible();
});

test('the course’s goals are met by dragging a block, and by typing a code', async ({ kiln, page }) => {
  const card = cardOf(page);
  await page.goto('#/learn/problem/2');
  await expect(card).toContainText('Not there yet');
  // The view is 12 by 8, and cache covers (4.5, 3.5).
  const { x, y, width, height } = (await page.getByLabel('Floorplan of 4 blocks').boundingBox())!;
  const unit = Math.min(width / 12, height / 8) * 0.95;
  await page.mouse.move(x + width / 2 - 1.5 * unit, y + height / 2 + unit / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - unit / 2, y + height / 2 + unit / 2, { steps: 5 });
  await page.mouse.up();
  await expect(card.getByRole('status')).toHaveText('Done');
  await kiln.button('Next').click();
  await expect(page.getByText('25.00%')).toHaveCount(0);

  await page.goto('#/learn/slicing/5');
  await expect(card).toContainText('Dead space now: 40.7%');
  await page.locator('.stage textarea').fill('a d V b c H V');
  await expect(card.getByRole('status')).toHaveText('Done');
  await expect(card).toContainText('Dead space now: 11.1%');
});

test('a claim that the run does not bear out is shown, and the home page leads back to the lesson', async ({
  kiln,
  page,
}) => {
  await kiln.open();
  await kiln.drop({ 'three.yaml': DOCUMENTED.replace('area == 30', 'area == 29') });
  await kiln.button('Show the answer').click();
  await expect(cardOf(page).getByRole('alert')).toContainText(
    'does not bear the lesson out. It claims area == 29',
  );
  await page.goto('#/home');
  await page.getByRole('navigation', { name: 'Continue' }).getByText('Three blocks').click();
  await expect(cardOf(page)).toContainText('What fits');
});
