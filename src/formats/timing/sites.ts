import { locator, type Locate } from '../locate';
import type { Place, SourceFile } from '../source';

/** Numbers every character of several files, so that a large netlist keeps one integer for each place. */
export class Sites {
  private readonly files: { file: SourceFile; base: number; locate?: Locate }[] = [];
  private size = 0;

  /** The site of the file's first character. */
  add(file: SourceFile): number {
    const base = this.size;
    this.files.push({ file, base });
    this.size += file.text.length + 1;
    return base;
  }

  place(site: number): Place {
    const entry = this.files.findLast(({ base }) => base <= site) ?? this.files[0];
    const offset = site - entry.base;
    entry.locate ??= locator(entry.file);
    return entry.locate(
      offset,
      /^[^\s(),;]*/.exec(entry.file.text.slice(offset, offset + 200))?.[0].length ?? 1,
    );
  }
}
