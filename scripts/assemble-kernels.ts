import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

export const KERNELS_FOLDER = new URL('../src/engine/dense/', import.meta.url);

/** The binary of `kernels.wat`, in base 64. */
export async function assembleKernels(): Promise<string> {
  const source = readFileSync(new URL('kernels.wat', KERNELS_FOLDER), 'utf8');
  const module = (await loadWabt()).parseWat('kernels.wat', source, { simd: true });
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}
