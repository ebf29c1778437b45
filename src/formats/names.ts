import type { Report } from './diagnostic';
import type { Token } from './locate';
import type { Place } from './source';
import { didYouMean, quote } from './wording';

/** Reports names that are declared twice, and returns a lookup that reports those never declared (as -1). */
export function nameLookup(
  declared: { name: string; place?: Place }[],
  noun: string,
  report: Report,
  plural = `${noun}s`,
): (token: Token) => number {
  const indexOf = new Map<string, number>();
  declared.forEach(({ name, place }, index) => {
    if (indexOf.has(name))
      report.error(place ?? {}, `There are two ${plural} named ${quote(name)}.`, 'Rename one of them.');
    else indexOf.set(name, index);
  });
  return ({ text, place }) => {
    if (!indexOf.has(text))
      report.error(
        place,
        `There is no ${noun} named ${quote(text)}.`,
        didYouMean(text, indexOf.keys()) ?? 'Declare it, or remove this.',
      );
    return indexOf.get(text) ?? -1;
  };
}

const SEPARATORS = ['|', ';', ',', /\s/];

/** The names in one cell. A later separator does not part a known name. */
export function listedNames(text: string, known: Set<string>, separators = SEPARATORS): string[] {
  const name = text.trim();
  if (name === '') return [];
  if (known.has(name) || separators.length === 0) return [name];
  return name.split(separators[0]).flatMap((part) => listedNames(part, known, separators.slice(1)));
}
