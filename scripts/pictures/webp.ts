/// <reference lib="dom" />
/** Screenshots as WebP, by the browser's own encoder. */
import type { Page } from '@playwright/test';

export interface Thumbnail {
  width: number;
  height: number;
  margin: number;
}

/** As a `thumbnail`, the picture loses its plain border, and is centred on that border's colour. */
export async function toWebp(
  page: Page,
  png: Buffer,
  quality: number,
  thumbnail?: Thumbnail,
): Promise<Buffer> {
  const address = await page.evaluate(encode, { png: png.toString('base64'), quality, thumbnail });
  return Buffer.from(address.replace(/^.*,/, ''), 'base64');
}

/** It runs in the page, so it can call nothing outside itself. */
async function encode({ png, quality, thumbnail }: { png: string; quality: number; thumbnail?: Thumbnail }) {
  const image = new Image();
  image.src = `data:image/png;base64,${png}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.drawImage(image, 0, 0);
  if (!thumbnail) return canvas.toDataURL('image/webp', quality);

  const { data } = context.getImageData(0, 0, image.width, image.height);
  const pixels = new Uint32Array(data.buffer);
  let [left, top, right, bottom] = [image.width, image.height, 0, 0];
  pixels.forEach((pixel, at) => {
    if (pixel === pixels[0]) return;
    const [x, y] = [at % image.width, Math.floor(at / image.width)];
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  });
  if (right <= left) throw new Error('The picture is blank.');

  const { width, height, margin } = thumbnail;
  const [w, h] = [right - left + 1, bottom - top + 1];
  const scale = Math.min((width - 2 * margin) / w, (height - 2 * margin) / h);
  Object.assign(canvas, { width, height });
  context.fillStyle = `rgb(${data.subarray(0, 3).join(' ')})`;
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(
    image,
    left,
    top,
    w,
    h,
    (width - scale * w) / 2,
    (height - scale * h) / 2,
    scale * w,
    scale * h,
  );
  return canvas.toDataURL('image/webp', quality);
}
