import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './kiln-page';

test('every bench opens on an example, and axe finds nothing serious there', async ({ kiln, page }) => {
  await kiln.open();
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.locator('.picture :is(canvas, svg)').first()).toBeVisible();
    await page.keyboard.press('s');
    await expect(kiln.button('Run')).toBeVisible();
    const { violations } = await new AxeBuilder({ page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        page.url(),
      )
      .toEqual([]);
  }
});
