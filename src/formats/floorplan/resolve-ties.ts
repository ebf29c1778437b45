/** Resolves the names in symmetry groups and in lists of net weights. */
import type { Design, Net, SymmetryGroup } from '../../engine/floorplan/design';
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import type { Token } from '../locate';
import { didYouMean, quote, quoteAll } from '../wording';
import type { SymmetryEntry, WeightEntry } from './contents';

/** A pair may be stated from either side, or from both. Throws through the report. */
export function resolveSymmetry(
  entries: SymmetryEntry[],
  { blocks }: Design,
  report: Report,
): SymmetryGroup[] {
  const indices = new Map(blocks.map(({ name }, index) => [name, index]));
  const indexOf = ({ text, place }: Token) => {
    const index = indices.get(text);
    if (index !== undefined) return index;
    throw new Fault(
      place,
      `There is no block ${quote(text)}.`,
      didYouMean(text, indices.keys()) ?? 'Add it to the design.',
    );
  };
  const groups = new Map(
    entries.map(({ group }): [string, SymmetryGroup] => [group, { name: group, pairs: [], selves: [] }]),
  );
  const ties = new Map<number, { group: string; partner: number }>();
  const pairsFirst = entries.toSorted((a, b) => Number(!a.mirror) - Number(!b.mirror));
  readEach(pairsFirst, report, ({ group, name, mirror }) => {
    const [one, other] = [indexOf(name), indexOf(mirror ?? name)];
    const known = ties.get(one);
    if (known?.group === group && (!mirror || known.partner === other)) return;
    const twice = known ? name : ties.has(other) && mirror;
    if (twice)
      throw new Fault(
        twice.place,
        `${quote(twice.text)} already has another mirror image or group.`,
        'Keep one.',
      );
    ties.set(one, { group, partner: other }).set(other, { group, partner: one });
    if (one === other) groups.get(group)?.selves.push(one);
    else groups.get(group)?.pairs.push([one, other]);
  });
  report.stopIfFailed();
  return [...groups.values()];
}

/** Of several nets of one name, the first takes the first weight, and so on. */
export function applyWeights(entries: WeightEntry[], { nets, blocks, pads }: Design, report: Report): void {
  const waiting = new Map<string, Net[]>(nets.map(({ name }) => [name, []]));
  for (const net of nets) waiting.get(net.name)?.push(net);
  const unused: Token[] = [];
  for (const { name, weight } of entries) {
    const net = waiting.get(name.text)?.shift();
    if (net) net.weight = weight;
    else unused.push(name);
  }
  if (unused.length === 0) return;
  const nodes = new Set([...blocks, ...pads].map(({ name }) => name));
  const names = quoteAll(unused.map(({ text }) => text));
  if (unused.every(({ text }) => nodes.has(text)))
    report.warn(
      unused[0].place,
      `Weights of blocks and pads are not used: ${names}.`,
      'Only nets have weights.',
    );
  else
    report.warn(
      unused[0].place,
      `Weights that match no net, or a net already weighed, are not used: ${names}.`,
      'Name each net on its NetDegree line.',
    );
}
