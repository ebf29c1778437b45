/** Text that is made as it is read, since it may be more than one string can hold. */

/** Few enough calls to the system, and little memory. */
const PIECE_LENGTH = 1 << 18;

/** The same text in pieces of a size that is worth writing. */
export function* gathered(scraps: Iterable<string>): Generator<string, void> {
  let piece = '';
  for (const scrap of scraps) {
    piece += scrap;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  if (piece) yield piece;
}

export function joined(pieces: Iterable<string>): string {
  return [...pieces].join('');
}

/** What `JSON.stringify` gives for an object, but that the text of the field `name` is `own`. */
export function* jsonWith(object: object, name: string, own: Iterable<string>): Generator<string, void> {
  const fields = Object.entries(object).filter(([, value]) => value !== undefined);
  for (const [at, [key, value]] of fields.entries()) {
    yield `${at === 0 ? '{' : ','}${JSON.stringify(key)}:`;
    yield* key === name ? own : [JSON.stringify(value)];
  }
  yield '}';
}
