import type { Code } from '../../../engine/floorplan/packing/representation';
import type { CodeReader } from './code-reader';

/** How one representation's code is written down. */
export interface Notation {
  /** As in a sentence: "sequence pair". */
  noun: string;
  /** For blocks a, b and c. */
  example: string;
  /** Words with a meaning of their own. A block of such a name is written in quotes. */
  reserved: string[];
  read(reader: CodeReader): Code['data'];
  /** `word` is a block's name with the marks of its shape, and `name` is without them. */
  write(data: Code['data'], word: (block: number) => string, name: (block: number) => string): string;
  /** What is unusual about a code that is valid all the same. */
  remark?(data: Code['data'], name: (block: number) => string): string | undefined;
}
