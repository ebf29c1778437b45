/** The browser's database. Keys carry the format version, so a release never overwrites a newer one's work. */
import { createStore } from 'idb-keyval';
import { announce } from '../notices';
import { FORMAT_VERSION } from './format';

export const database = createStore('kiln', 'work');
/** Tells this tab's writes from those of others. */
export const THIS_TAB = uniqueId();

export function uniqueId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2)}`;
}

export function keyOf(kind: string, name: string): string {
  return `kiln:${FORMAT_VERSION}:${kind}:${name}`;
}

export async function guarded<T>(access: () => Promise<T>): Promise<T | undefined> {
  try {
    return await access();
  } catch {
    announce(
      'The browser’s storage is full or blocked, so work is not kept over a reload. Projects › Download saves it as a file.',
    );
    return undefined;
  }
}

/** Whether the browser has agreed not to evict the database. Over plain http it cannot be asked. */
export async function isPersistent(): Promise<boolean> {
  return 'storage' in navigator && navigator.storage.persisted().catch(() => false);
}

export async function askToPersist(): Promise<boolean> {
  return 'storage' in navigator && navigator.storage.persist().catch(() => false);
}
