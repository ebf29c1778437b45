import { requirePositive, unexpected } from '../fault';
import type { Token } from '../locate';
import type { NumberStyle } from './numbers';
import { timesFactor, UNSCALED, type Scale } from './units';

export interface FoundColumn {
  index: number;
  unit?: string;
  scale: Scale;
}

/** One row of a table, by column. What it cannot read, it throws as a `Fault`. */
export class Row<Key extends string> {
  constructor(
    readonly cells: Token[],
    private readonly columns: Map<Key, FoundColumn>,
    private readonly numbers: NumberStyle,
  ) {}

  has(key: Key): boolean {
    return this.cell(key).text.trim() !== '';
  }

  /** A missing cell is empty, and stands at the row's last. */
  cell(key: Key): Token {
    const cell: Token | undefined = this.cells[this.columns.get(key)?.index ?? -1];
    return cell ?? { text: '', place: this.cells[this.cells.length - 1].place };
  }

  text(key: Key): Token {
    if (this.has(key)) return this.cell(key);
    const fix = this.columns.has(key) ? 'Fill in the cell, or remove the row.' : `Add a column "${key}".`;
    throw unexpected({ ...this.cell(key), text: '' }, `the ${key}`, fix);
  }

  number(key: Key): number {
    const scale = this.columns.get(key)?.scale ?? UNSCALED;
    return timesFactor(this.numbers.read(this.text(key), `the ${key}`, scale.power), scale.factor);
  }

  positive(key: Key): number {
    return requirePositive(this.number(key), this.cell(key), `the ${key}`);
  }

  /** Nothing if the cell is empty. */
  flag(key: Key): boolean | undefined {
    if (!this.has(key)) return undefined;
    const text = this.cell(key).text.trim();
    if (/^(1([.,]0+)?|y|yes|t|true|x|ja|oui|wahr|vrai)$/i.test(text)) return true;
    if (/^(0([.,]0+)?|n|no|f|false|nein|non|falsch|faux)$/i.test(text)) return false;
    throw unexpected(this.cell(key), `yes or no for "${key}"`, 'Write yes, no, true, false, 1 or 0.');
  }
}
