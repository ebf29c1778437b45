/** Writes a file so that its path holds the old content or the whole of the new, and never a part. */
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { causeOf, statOf } from './disk';
import { withCleanUp } from './interrupt';

export type Pieces = Iterable<string | Uint8Array>;

const ANY_WRITE_BIT = 0o222;
const MOST_LINKS = 40;

/** Why no file can be written at this path. */
export function obstacleTo(path: string): string | undefined {
  const old = statOf(path);
  if (old?.isDirectory() || /[\\/]$/.test(path)) return 'It is a folder, and the name of a file is needed.';
  if (old && !mayWrite(path, old)) return 'The file is read-only.';
  if (old && !old.isFile()) return undefined;
  try {
    // Only a trial tells: permissions do not show a read-only disk, or the access lists of Windows.
    const draft = draftBeside(targetOf(path));
    writeFileSync(draft, '', { flag: 'wx' });
    rmSync(draft);
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return 'Its folder does not exist.';
    if (code === 'EACCES' || code === 'EPERM') return 'Its folder may not be written to.';
    return `It cannot be written: ${causeOf(error)}`;
  }
}

/** `beforeReplacing` gets the real path once the new content is whole. If it throws, the old content stays. */
export async function replaceFile(
  path: string,
  pieces: Pieces,
  beforeReplacing: (target: string) => void,
): Promise<void> {
  const old = statOf(path);
  // A named pipe or a device has no content to lose.
  if (old && !old.isFile()) return writeFile(path, pieces);
  const target = targetOf(path);
  const draft = draftBeside(target);
  const write = async () => {
    await writeFile(draft, pieces, { flag: 'wx', mode: old?.mode });
    if (old) inherit(draft, old);
    beforeReplacing(target);
    try {
      renameSync(draft, target);
    } catch (error) {
      // A file that is mounted by itself, as into a container, can only be written over.
      if ((error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
      copyFileSync(draft, target);
    }
  };
  await withCleanUp(write, () => rmSync(draft, { force: true }));
}

/** The system lets root write any file, but one that is marked read-only is meant to stay. */
function mayWrite(path: string, { mode }: Stats): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (mode & ANY_WRITE_BIT) !== 0;
  } catch {
    return false;
  }
}

/** Where a link leads, even if no file is there yet. */
function targetOf(path: string, links = 0): string {
  const real = join(realpathSync.native(dirname(path)), basename(path));
  if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  if (links === MOST_LINKS) throw new Error('its links lead in a circle');
  const next = readlinkSync(real);
  return targetOf(isAbsolute(next) ? next : dirname(real) + sep + next, links + 1);
}

/** Hidden, so that no wildcard or folder takes it for an input. */
function draftBeside(target: string): string {
  return join(dirname(target), `.kiln-${Math.random().toString(36).slice(2)}.part`);
}

function inherit(draft: string, { mode, uid, gid }: Stats): void {
  try {
    chmodSync(draft, mode);
    chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have neither modes nor owners.
  }
}
