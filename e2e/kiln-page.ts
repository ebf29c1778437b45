import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

/** The page in a user's words. */
export class KilnPage {
  constructor(readonly page: Page) {}

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get results() {
    return this.page.getByRole('complementary', { name: 'Results' });
  }

  figure(label: string) {
    return this.results
      .locator('.figures div')
      .filter({ has: this.page.getByText(label, { exact: true }) })
      .locator('dd')
      .first();
  }

  async number(label: string) {
    return parseFloat((await this.figure(label).innerText()).replaceAll(',', ''));
  }

  async open(route = '#/floorplan') {
    await this.page.goto(route);
    await expect(this.results.locator('.figures').first()).toBeVisible();
  }

  async choose(name: string) {
    await this.page.getByLabel('Examples and lessons').selectOption({ label: name });
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  /** Opens a project that is given by its fields. */
  async setUp(project: { bench: string; example: string } & Record<string, unknown>) {
    await this.drop({ 'set-up.kiln': JSON.stringify({ kiln: 1, name: 'As set up', ...project }) });
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText('As set up');
  }

  async set(label: string, value: string) {
    const field = this.page.getByLabel(label, { exact: true }).first();
    await field.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
    if (await field.evaluate((element) => element.tagName === 'SELECT')) await field.selectOption(value);
    else await field.fill(value);
  }

  /** Drops files from disk, or given as text by name. */
  async drop(files: string[] | Record<string, string>) {
    const entries = Array.isArray(files)
      ? files.map((path) => [basename(path), readFileSync(path).toString('base64')])
      : Object.entries(files).map(([name, text]) => [name, Buffer.from(text).toString('base64')]);
    const dataTransfer = await this.page.evaluateHandle((encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      }
      return transfer;
    }, entries);
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  /** Does something that starts a run, and waits until that run has ended. */
  async finish(start: () => Promise<unknown>) {
    const dock = this.page.getByRole('region', { name: 'Run control' });
    const before = await dock.getAttribute('data-trial');
    await start();
    await expect(dock).not.toHaveAttribute('data-trial', before ?? '');
    await expect(this.button('Run')).toBeVisible({ timeout: 100_000 });
  }

  run() {
    return this.finish(() => this.page.keyboard.press('Control+Enter'));
  }

  async download(label: string) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.button(label).click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async json() {
    return JSON.parse((await this.download('JSON')).bytes.toString());
  }

  async seriousFindings() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }

  /** A fingerprint of the first picture. */
  picture() {
    return this.page
      .locator('.picture canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
}

/** Any uncaught error, console error or request to another origin fails the test. */
export const test = base.extend<{ kiln: KilnPage }>({
  kiln: async ({ page, baseURL }, provide) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) =>
        request.url().includes(baseURL!) || request.url().startsWith('data:') || faults.push(request.url()),
    );
    await provide(new KilnPage(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
