/** Copies of inputs that `--out` replaces. They are numbered as by `cp --backup=numbered`: `d.v.~1~`. */
import { constants, copyFileSync } from 'node:fs';

const ENDING = /\.~\d+~$/;

/** The path that this one is a backup of, if it is one. */
export function originalOf(path: string): string | undefined {
  return ENDING.test(path) ? path.replace(ENDING, '') : undefined;
}

/** Returns the path of the copy, which is always a new file. */
export function backUp(path: string): string {
  for (let number = 1; ; number++) {
    const backup = `${path}.~${number}~`;
    try {
      copyFileSync(path, backup, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
      return backup;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
