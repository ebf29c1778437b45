import type { Kernels } from './kernels';
import { KERNELS_BASE64 } from './kernels-binary';

const DOUBLES_PER_PAGE = 8192;

let compiled: WebAssembly.Module | undefined;

/**
 * The kernels of `kernels.wat` on a memory of their own. A memory never shrinks, but this one is collected
 * with its matrix. Undefined if the host lacks SIMD, forbids WebAssembly, or has no room for another memory.
 */
export function instantiateKernels(
  length: number,
): { exports: WebAssembly.Exports; data: Float64Array } | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (char) => char.charCodeAt(0)));
    const pages = Math.floor(length / DOUBLES_PER_PAGE) + 1;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { kernels: { memory } });
    return { exports, data: new Float64Array(memory.buffer, 0, length) };
  } catch {
    return undefined;
  }
}

export function simdKernels(length: number): Kernels | undefined {
  const kernels = instantiateKernels(length);
  return kernels && { ...(kernels.exports as unknown as Omit<Kernels, 'data'>), data: kernels.data };
}
