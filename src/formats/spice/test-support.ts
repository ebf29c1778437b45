import { Report, InputError } from '../diagnostic';
import type { SourceFile } from '../source';
import { readDeck, type Deck } from './read-deck';

/** Reads `body` under a title line, so that its first line is line 2. */
export function tryDeck(body: string, others: SourceFile[] = [], overrides: Record<string, number> = {}) {
  const report = new Report();
  let deck: Deck | undefined;
  try {
    deck = readDeck([{ name: 'deck.cir', text: `title\n${body}` }, ...others], overrides, report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const of = (severity: string) => report.diagnostics.filter((each) => each.severity === severity);
  return { deck, errors: of('error'), warnings: of('warning') };
}

export function deckOf(...args: Parameters<typeof tryDeck>): Deck {
  const { deck, errors } = tryDeck(...args);
  if (!deck) throw new Error(errors[0].message);
  return deck;
}
