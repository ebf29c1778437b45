/** Ever shorter forms of a name, which keep what tells it from the others in its picture. */

/** Fewer letters than these say too little. */
const LEAST_KEPT = 3;
/** Parts, with their separators between them. A digit starts no part, so that 1.5 stays whole. */
const partsOf = (name: string) => name.split(/([/.|_]+)(?=[^\d/.|_])/);

export function shortener(names: string[]): (name: string) => Generator<string> {
  const holders = new Map<string, string[][]>();
  for (const parts of [...new Set(names)].map(partsOf))
    for (const part of new Set(parts)) {
      if (!holders.has(part)) holders.set(part, []);
      holders.get(part)?.push(parts);
    }
  const holdersOf = (part: string) => holders.get(part) ?? [];

  return function* (name) {
    // A figure that is cut is another figure.
    if (/^\W*\d/.test(name)) return;
    const parts = partsOf(name);
    const commonFirst = [...parts.keys()]
      .filter((at) => at % 2 === 0)
      .sort((a, b) => holdersOf(parts[b]).length - holdersOf(parts[a]).length);
    const alike = (kept: number[]) =>
      holdersOf(parts[kept[kept.length - 1]]).filter((other) => kept.every((at) => other.includes(parts[at])))
        .length;
    let [kept, form] = [commonFirst, name];
    for (const dropped of commonFirst) {
      const rest = kept.filter((at) => at !== dropped);
      if (rest.length === 0 || alike(rest) > alike(kept)) continue;
      kept = rest;
      const shown = (at: number) => rest.includes(at - (at % 2)) && rest.includes(at + (at % 2));
      form = parts
        .map((part, at) => (shown(at) ? part : '…'))
        .join('')
        .replace(/…+/g, '…');
      if (form.length > LEAST_KEPT) yield form;
    }
    // In bank2/ram0 the numbers tell it apart, and the words do not.
    if (kept.length > 1) yield form.replace(/(\p{L})[\p{L}_]+(?=\[?\d)/gu, '$1');
    const [, stem = '', number] = /^(.*\p{L})(\P{L}*)$/u.exec(form) ?? [];
    if (kept.length > 1) return;
    const letters = Array.from(stem);
    for (let length = letters.length - 2; length >= LEAST_KEPT + Number(stem.startsWith('…')); length--)
      yield `${letters.slice(0, length).join('')}…${number.replace(/…$/, '')}`;
  };
}
