/**
 * Makes the home page's thumbnails and the pictures in the docs from the built page.
 * Name benches, `home` or `tutorial` to make only theirs.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { withPage } from '../benchmarks/served-page';
import { exampleProject, type Example } from '../src/app/project/examples';
import type { Project } from '../src/app/project/format';
import { linkHash } from '../src/app/project/link';
import { SCENES, TUTORIAL_SCENES, type Scene } from './pictures/scenes';
import { toWebp } from './pictures/webp';

const EXAMPLES = JSON.parse(readFileSync('public/examples/index.json', 'utf8')) as Example[];
const DESK = { width: 1280, height: 720 };
/** A small window, so that lines and names are still seen in a thumbnail. */
const SMALL = { width: 480, height: 800 };
const THUMBNAIL = { width: 400, height: 300, margin: 18 };
/** For what glides into place, or is drawn after a change of size or theme. */
const SETTLE_MS = 1500;

function save(path: string, bytes: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  console.log(`${path}: ${(bytes.length / 1000).toFixed(1)} kB`);
}

async function saveScreen(page: Page, name: string): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  save(`docs/images/${name}.webp`, await toWebp(page, await page.screenshot(), 0.8));
}

async function runScene(page: Page, address: string, scene: Scene): Promise<void> {
  const example = EXAMPLES.find(({ bench, id }) => bench === scene.bench && id === scene.example);
  if (!example) throw new Error(`The ${scene.bench} bench has no example “${scene.example}”.`);
  const options = { ...example.options, ...scene.options };
  const view = { ...example.view, ...scene.view };
  await runProject(page, address, exampleProject({ ...example, options, view, speed: undefined }));
}

async function runProject(page: Page, address: string, project: Project): Promise<void> {
  await page.goto(address + (await linkHash(project)));
  await page.getByRole('heading', { level: 1, name: project.name }).waitFor();
  await page.locator('.dock[data-trial]').getByRole('button', { name: 'Run', exact: true }).waitFor();
}

/** The main picture alone, without the tools that lie over it. */
async function saveThumbnail(page: Page, name: string): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  const picture = page.locator('.picture :is(canvas, svg:not(.lucide))').first();
  await picture.evaluate((element) => element.setAttribute('data-pictured', ''));
  const style = 'body * { visibility: hidden } [data-pictured], [data-pictured] * { visibility: visible }';
  const png = await picture.screenshot({ style });
  save(`public/pictures/${name}.webp`, await toWebp(page, png, 0.7, THUMBNAIL));
}

const named = process.argv.slice(2);
await withPage(async (page, address) => {
  page.setDefaultTimeout(180_000);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  if (named.length === 0 || named.includes('home')) {
    await page.goto(address);
    await page.locator('.showpiece[data-moves]').waitFor();
    await saveScreen(page, 'home');
  }
  if (named.length === 0 || named.includes('tutorial'))
    for (const { picture, project, tab } of TUTORIAL_SCENES) {
      // Or the end of the last run on this bench would be taken for the end of this one.
      await page.goto('about:blank');
      await runProject(page, address, project);
      await page.getByRole('button', { name: tab, exact: true }).click();
      await saveScreen(page, picture);
    }
  for (const scene of SCENES.filter(({ bench }) => named.length === 0 || named.includes(bench))) {
    await page.setViewportSize(DESK);
    await runScene(page, address, scene);
    await saveScreen(page, scene.page);
    await page.setViewportSize(SMALL);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await saveThumbnail(page, `${scene.bench}-${colorScheme}`);
    }
  }
});
