import { familiesOf } from '../palette';

/** By block, what the key calls those of its colour: `cpu (4)`, or a lone block's own name. Nothing if none go together. */
export function groupNames(names: string[]): string[] | undefined {
  const families = familiesOf(names);
  if (!families) return undefined;
  const members = new Map(families.map((family) => [family, [] as string[]]));
  if (members.size === names.length) return undefined;
  families.forEach((family, block) => members.get(family)?.push(names[block]));
  const titles = new Map([...members].map(([family, own]) => [family, titleOf(family, own)]));
  return families.map((family) => titles.get(family) ?? family);
}

function titleOf(family: string, names: string[]): string {
  const [first] = names;
  if (names.length === 1) return first;
  if (family === '') return 'Other names';
  let shared = first;
  for (const name of names)
    while (!name.toLowerCase().startsWith(shared.toLowerCase())) shared = shared.slice(0, -1);
  // It ends with a whole word, and without the digits that the numbers happen to share.
  const splitsWord = names.some((name) => /^[a-z]{2}/i.test(name.slice(shared.length - 1)));
  const words = (splitsWord ? shared.replace(/[a-z]+$/i, '') : shared).replace(/[^a-z]+$/i, '');
  return `${words || family} (${names.length})`;
}
