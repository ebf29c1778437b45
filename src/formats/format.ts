/** A row of the detection table. */
import type { SourceFile } from './source';

/** `lines` are the first of the file, trimmed, without blank lines and `#` comments. */
type Inspection<T> = (lines: string[], file: SourceFile) => T;

export interface FamilyFormat<Family extends string, Id extends string> {
  id: Id;
  label: string;
  extensions: string[];
  /** The kind of bench that reads it. */
  family: Family;
  /** A companion adds to a main file. */
  role: 'main' | 'companion';
  /** A project may hold several. Otherwise a new one replaces the old. */
  many?: boolean;
  /** It can say where blocks lie, so a file of it may be someone's answer. */
  holdsPlan?: boolean;
  /** Finds a keyword of the format. It outranks the extension. */
  matches?: Inspection<boolean>;
  /** Finds only the format's shape, which others may share. The extension outranks it. */
  resembles?: Inspection<boolean>;
  /** The other files that it names. */
  companions?: Inspection<string[]>;
}

export const anyLine = (pattern: RegExp) => (lines: string[]) => lines.some((line) => pattern.test(line));

export const everyLine = (pattern: RegExp) => (lines: string[]) =>
  lines.length > 0 && lines.every((line) => pattern.test(line));
