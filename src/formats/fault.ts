/** Lets a reader give up on one line, row or statement, and go on with the next. */
import type { Report } from './diagnostic';
import type { Token } from './locate';
import type { Place } from './source';
import { quote } from './wording';

export class Fault extends Error {
  constructor(
    readonly place: Place,
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export function unexpected({ text, place }: Token, expected: string, fix: string): Fault {
  return new Fault(place, `Expected ${expected}, found ${text ? quote(text) : 'nothing'}.`, fix);
}

/** Reads every item; a `Fault` thrown for one becomes an error in the report. */
export function readEach<T>(items: Iterable<T>, report: Report, read: (item: T) => void): void {
  for (const item of items) {
    try {
      read(item);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      report.error(error.place, error.message, error.fix);
    }
  }
}

/** `value` is what `token` reads as, and `what` names it, as in "the width". */
export function requirePositive(value: number, token: Token, what: string): number {
  if (value > 0) return value;
  throw unexpected(token, `a number above zero for ${what}`, 'Give a positive value.');
}
