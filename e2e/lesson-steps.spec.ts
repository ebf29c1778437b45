import { builtInLesson, LESSON_IDS } from '../src/testing/lessons';
import { expect, test } from './kiln-page';

for (const id of LESSON_IDS)
  test(`each step of “${id}” opens, has what it points at, and can be answered`, async ({ kiln, page }) => {
    const card = page.getByRole('complementary', { name: 'Lesson' });
    await page.goto(`#/learn/${id}`);
    for (const [at, { title, look = [], ask, explain }] of builtInLesson(id).lesson.steps.entries()) {
      if (at > 0) await card.getByRole('button', { name: /^(Next|Skip)$/ }).click();
      await expect(card.getByRole('heading', { level: 2 }).first()).toHaveText(title);
      await expect(page.locator('.stage :is(canvas, svg[role=img], figure)').first(), title).toBeVisible();
      if (ask) await expect(card.locator('.explanation'), title).toBeHidden();
      if (ask && !ask.verdicts) {
        await card.getByRole('button', { name: /^Show (the answer|a solution)$/ }).click();
        await expect(card.locator('.explanation'), title).toHaveCount(explain ? 1 : 0);
      }
      for (const name of look)
        await expect(page.locator(`[data-look="${name}"]`).first(), `${title}: ${name}`).toBeVisible();
      await expect(
        page.locator('.stage [role=alert], .lesson :is(.error, [role=alert]), .notices .callout'),
        title,
      ).toHaveCount(0);
    }
    await expect(kiln.button('Skip')).toBeHidden();
  });
