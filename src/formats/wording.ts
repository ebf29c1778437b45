/** Pieces of messages that all readers share. */

const MAX_QUOTED = 60;
const MAX_LISTED = 5;

export function quote(text: string): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;
}

/** `"a", "b" and "c"`, cut short when there are many. */
export function quoteAll(names: string[]): string {
  const shown = names.slice(0, MAX_LISTED).map(quote);
  const last = names.length > MAX_LISTED ? `${names.length - MAX_LISTED} more` : shown.pop();
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}

/** A question that offers the known name nearest to `name`, if one is near enough to be a slip. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  if (name.length > MAX_QUOTED) return undefined;
  let nearest: string | undefined;
  let least = Math.min(3, Math.ceil(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? undefined : `Did you mean ${quote(nearest)}?`;
}

/** Levenshtein's distance, a row at a time. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    }
    above = row;
  }
  return above[b.length];
}
