/** Routes are `#/bench`. A link adds `?d=` and a project, deflated, in URL-safe base 64; and `&embed`. */
import { ProjectError, readProjectText, type Project } from './format';

/** Longer addresses are cut by some mail, chat and course tools. */
export const MAX_LINK_LENGTH = 8000;

export interface Route {
  bench: string;
  data?: string;
  embed: boolean;
}

export function parseRoute(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?');
  const parameters = new URLSearchParams(query);
  return { bench: path, data: parameters.get('d') ?? undefined, embed: parameters.has('embed') };
}

export async function linkHash(project: Project): Promise<string> {
  const text = JSON.stringify({ ...project, run: undefined });
  const bytes = await pipe(new Blob([text]), new CompressionStream('deflate')).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return `#/${project.bench}?d=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function readLinkData(data: string): Promise<Project> {
  let text: string;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
      c.charCodeAt(0),
    );
    text = await pipe(new Blob([bytes]), new DecompressionStream('deflate')).text();
  } catch {
    throw new ProjectError('It is damaged or cut short. Ask for it again.');
  }
  return readProjectText(text);
}

function pipe(blob: Blob, transform: CompressionStream | DecompressionStream): Response {
  return new Response(blob.stream().pipeThrough(transform));
}
