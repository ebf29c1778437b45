/** The way in for the user's files. What sorts and reads them loads with the first of them. */
import { create } from 'zustand';
import type { SourceFile } from '../formats/source';
import type { Answer } from '../jobs/check/answers';
import { attempt, leaveNotices } from './notices';

export interface Arrival {
  files: SourceFile[];
  /** Those that are no text, which matter if they are answers. */
  unreadable: Answer[];
}

/** Files that hold several designs, waiting for the user to choose one. */
export const useFileChoice = create<{ arrival?: Arrival }>(() => ({}));

/** With `asAnswers`, all of them are marked as answers to the problem that is open. */
export function openFiles(files: File[] | Promise<File[]>, asAnswers = false): void {
  leaveNotices();
  const opened = import('./deliver-files').then(async ({ readAndOpen }) =>
    readAndOpen(await files, asAnswers),
  );
  attempt(opened, 'The files could not be opened.');
}

/** Every file of a drop, folders included. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesUnder))).flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[] = [];
  // A reader hands a folder over in batches, and an empty one ends it.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}
