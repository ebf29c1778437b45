/** Questions to the file system that reading and writing share. */
import { realpathSync, statSync, type Stats } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

/** Of what a path leads to, through any links; nothing if it leads nowhere. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, which must exist. Some file systems number no files. */
export function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
}

/** As a sentence's end, without the name of the system call or of a temporary file. */
export function causeOf(error: unknown): string {
  const { errno = 0, message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return `${getSystemErrorMap().get(errno)?.[1] ?? message.replace(/\.$/, '')}.`;
}
