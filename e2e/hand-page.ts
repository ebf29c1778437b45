import type { Page } from '@playwright/test';
import { expect, type KilnPage } from './kiln-page';

export type Pixel = [number, number];

export const planOf = (page: Page) => page.locator('.viewer canvas').first();

/** What the read-out gives for a share of the canvas's width and height. */
export async function readAt(page: Page, across: number, down: number) {
  const { x, y, width, height } = (await planOf(page).boundingBox())!;
  const pixel = [x + across * width, y + down * height].map(Math.round);
  const readOut = page.locator('.read-out');
  await page.mouse.move(0, 0);
  await expect(readOut).toBeEmpty();
  await page.mouse.move(pixel[0], pixel[1]);
  await expect(readOut).not.toBeEmpty();
  return { pixel, place: (await readOut.textContent())!.split(', ').map((text) => parseFloat(text)) };
}

/** Finds the pixels of places in the plan as a user would, from the read-out. */
export async function mapOf(page: Page): Promise<(x: number, y: number) => Pixel> {
  const [a, b] = [await readAt(page, 0.2, 0.8), await readAt(page, 0.8, 0.2)];
  const along = (axis: number, place: number) =>
    a.pixel[axis] +
    ((place - a.place[axis]) * (b.pixel[axis] - a.pixel[axis])) / (b.place[axis] - a.place[axis]);
  return (across, up) => [along(0, across), along(1, up)];
}

/** Presses and moves, and leaves the button down. */
export async function pull(page: Page, from: Pixel, to: Pixel) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
}

export async function drag(page: Page, from: Pixel, to: Pixel) {
  await pull(page, from, to);
  await page.mouse.up();
}

/** Drags between two places of the plan, and waits for the verdict. */
export async function edit(kiln: KilnPage, from: Pixel, to: Pixel) {
  const at = await mapOf(kiln.page);
  await kiln.finish(() => drag(kiln.page, at(...from), at(...to)));
}

/** Real touches: each finger goes from its first pixel to its second, and they land one after the other. */
export async function touch(page: Page, ...fingers: [Pixel, Pixel][]) {
  const session = await page.context().newCDPSession(page);
  const at = (share: number) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from[0] + share * (to[0] - from[0]),
      y: from[1] + share * (to[1] - from[1]),
    }));
  for (const finger of fingers.keys())
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: at(0).slice(0, finger + 1),
    });
  // It rests at the end, so that the page does not fling on.
  for (const share of [0.2, 0.4, 0.6, 0.8, 1, 1, 1])
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}
