import { projectText, type Project } from './project/format';

export function download(name: string, content: BlobPart): void {
  const url = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(url), 30_000);
}

export function downloadProject(project: Project): void {
  download(`${fileStem(project.name)}.kiln`, projectText(project));
}

const PNG_SCALE = 2;

export async function rasterise(svg: BlobPart): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** The canvases of one picture, laid over each other. */
export function photograph(canvases: HTMLCanvasElement[]): Promise<Blob> {
  const sheet = new OffscreenCanvas(canvases[0].width, canvases[0].height);
  for (const canvas of canvases) sheet.getContext('2d')?.drawImage(canvas, 0, 0, sheet.width, sheet.height);
  return sheet.convertToBlob({ type: 'image/png' });
}

/** A project's name, made safe as the start of a file name. */
export function fileStem(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-|-$/g, '') || 'kiln';
}
