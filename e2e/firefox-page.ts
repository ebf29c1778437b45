/** The installed Firefox, over WebDriver BiDi. Puppeteer drives it, since Playwright sends commands that ESR lacks. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { firefoxPath } from '../src/testing/browser';

export const RESULTS = '[aria-label=Results]';

export function launchFirefox(prefs: Record<string, unknown> = {}): Promise<Browser> {
  return launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    defaultViewport: { width: 1280, height: 720 },
    timeout: 120_000,
    extraPrefsFirefox: prefs,
  });
}

/** The page in a user's words. */
export class FirefoxPage {
  constructor(
    readonly page: Page,
    private readonly address: string,
    private readonly downloads: string,
  ) {}

  async open(route: string) {
    await this.page.goto('about:blank');
    await this.page.goto(new URL(route, this.address).href);
  }

  private button(name: string) {
    return `::-p-xpath(//button[@aria-label="${name}" or normalize-space()="${name}"])`;
  }

  press(name: string) {
    return this.page.locator(this.button(name)).click();
  }

  text(selector: string) {
    return this.page.evaluate((css) => document.querySelector<HTMLElement>(css)?.innerText ?? '', selector);
  }

  expectText(selector: string, wanted: RegExp) {
    return expect.poll(() => this.text(selector)).toMatch(wanted);
  }

  figure(label: string) {
    return this.page.$$eval(
      `${RESULTS} .figures dt`,
      (terms, name) => terms.find((term) => term.textContent === name)?.nextElementSibling?.textContent ?? '',
      label,
    );
  }

  /** Waits until a run has ended. */
  async finished() {
    await this.page.waitForSelector('.dock[data-trial]');
    await this.page.waitForSelector(this.button('Run'));
  }

  async download(label: string, ending: string) {
    const before = readdirSync(this.downloads);
    await this.press(label);
    // Firefox makes the file empty, and then puts the whole download in its place.
    const arrived = () =>
      readdirSync(this.downloads)
        .filter((name) => name.endsWith(ending) && !before.includes(name))
        .map((name) => join(this.downloads, name))
        .find((path) => statSync(path, { throwIfNoEntry: false })?.size);
    await expect.poll(arrived).toBeDefined();
    return readFileSync(arrived()!);
  }

  async json() {
    return JSON.parse((await this.download('JSON', '.json')).toString());
  }

  /** How many colours the main picture has: one, if it is blank. */
  colours() {
    return this.page.$eval('.picture canvas', (canvas) => {
      const context = new OffscreenCanvas(64, 64).getContext('2d')!;
      context.drawImage(canvas, 0, 0, 64, 64);
      return new Set(new Uint32Array(context.getImageData(0, 0, 64, 64).data.buffer)).size;
    });
  }
}

/** Each test has storage of its own. Any uncaught error or console error fails it. */
export const test = base.extend<{ fox: FirefoxPage }, { firefox: { browser: Browser; downloads: string } }>({
  firefox: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const downloads = mkdtempSync(join(tmpdir(), 'kiln-'));
      const browser = await launchFirefox({
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      });
      await provide({ browser, downloads });
      await browser.close();
      rmSync(downloads, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  fox: async ({ firefox, baseURL }, provide) => {
    const context = await firefox.browser.createBrowserContext();
    const page = await context.newPage();
    page.setDefaultTimeout(100_000);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await provide(new FirefoxPage(page, baseURL!, firefox.downloads));
    await context.close();
    // Headless Firefox may lack WebGL. Three.js then logs that, and the bench shows its other views.
    expect(
      faults.filter((fault) => !/^THREE.*(WebGL context could not|creating WebGL context)/.test(fault)),
    ).toEqual([]);
  },
});

export { expect };
