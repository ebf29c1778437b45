/** Finding names by a part of them, or by a pattern with `*` and `?`. */
import { unescaped } from './labels';

const plain = (name: string) => unescaped(name).toLowerCase();

/** Returns a search, which gives the indices of the names that match: exact ones first, and otherwise in order. */
export function nameSearch(names: string[]): (query: string) => number[] {
  const keys = names.map(plain);
  return (query) => {
    const wanted = plain(query.trim());
    const matches = /[*?]/.test(wanted) ? patternTest(wanted) : (key: string) => key.includes(wanted);
    const [exact, others]: number[][] = [[], []];
    keys.forEach((key, index) => {
      if (matches(key)) (key === wanted ? exact : others).push(index);
    });
    return exact.concat(others);
  };
}

/** A pattern must match to the end of a name, from its start or from a slash in it. */
function patternTest(pattern: string): (key: string) => boolean {
  const sources = pattern.split('*').map((piece) => piece.replace(/[^\w?]/g, '\\$&').replaceAll('?', '.'));
  // One expression with a `.*` for each star could backtrack for minutes.
  const pieces = sources.map(
    (source, at) =>
      new RegExp(`${at === 0 ? '(?:^|/)' : ''}${source}${at === sources.length - 1 ? '$' : ''}`, 'g'),
  );
  return (key) => {
    let from = 0;
    return pieces.every((piece) => {
      piece.lastIndex = from;
      const found = piece.test(key);
      from = piece.lastIndex;
      return found;
    });
  };
}
