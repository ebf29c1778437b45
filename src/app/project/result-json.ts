/** JSON for what results hold and JSON lacks: typed arrays, in base 64, and numbers that are not finite. */
const ARRAYS = { Float64Array, Float32Array, Int32Array, Uint8Array };
/** Few enough arguments for one call. */
const CHUNK = 1 << 14;

export function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK)
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  return btoa(chunks.join(''));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function replacer(_: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $type: 'Number', data: String(value) };
  if (!ArrayBuffer.isView(value)) return value;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return { $type: value.constructor.name, data: toBase64(bytes) };
}

export function reviver(_: string, value: unknown): unknown {
  const { $type, data } = (value ?? {}) as { $type?: unknown; data?: unknown };
  if (typeof $type !== 'string' || typeof data !== 'string') return value;
  if ($type === 'Number') return Number(data);
  return Object.hasOwn(ARRAYS, $type)
    ? new ARRAYS[$type as keyof typeof ARRAYS](fromBase64(data).buffer)
    : value;
}

/** Roughly, what a value takes in storage. */
export function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((total: number, each) => total + bytesOf(each), 0);
}
