/** Routes are `#/bench`. A link adds `?d=` and a project, deflated, in URL-safe base 64; and `&embed`. */
import { ProjectError, readProjectText, type Project } from './format';
import { fromBase64, toBase64 } from './result-json';

/** Longer addresses are cut by some mail, chat and course tools. */
export const MAX_LINK_LENGTH = 8000;
/** Far more than a link of that length can hold. */
const MAX_LINK_BYTES = 16e6;

export interface Route {
  bench: string;
  data?: string;
  /** The id of a built-in example, from `?example=`. */
  example?: string;
  /** From `?new`: an empty design. */
  blank?: true;
  embed: boolean;
}

export function parseRoute(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?');
  const parameters = new URLSearchParams(query);
  const [data, example] = ['d', 'example'].map((name) => parameters.get(name) ?? undefined);
  return {
    bench: path,
    data,
    example,
    embed: parameters.has('embed'),
    ...(parameters.has('new') && { blank: true }),
  };
}

export async function linkHash(project: Project): Promise<string> {
  return `#/${project.bench}?d=${await packText(JSON.stringify({ ...project, run: undefined }))}`;
}

export async function readLinkData(data: string): Promise<Project> {
  return readProjectText(await unpackText(data));
}

export async function packText(text: string): Promise<string> {
  const bytes = await new Response(pipe(text, new CompressionStream('deflate'))).arrayBuffer();
  const base64 = toBase64(new Uint8Array(bytes));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpackText(data: string): Promise<string> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const bytes = fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
    const reader = pipe(bytes, new DecompressionStream('deflate')).getReader();
    while (size <= MAX_LINK_BYTES) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    await reader.cancel();
  } catch {
    throw new ProjectError('It is damaged or cut short. Ask for it again.');
  }
  if (size > MAX_LINK_BYTES)
    throw new ProjectError(`It unpacks to more than ${MAX_LINK_BYTES / 1e6} MB. Ask for the project file.`);
  return new Blob(chunks).text();
}

function pipe(content: BlobPart, transform: CompressionStream | DecompressionStream) {
  return new Blob([content]).stream().pipeThrough(transform);
}
