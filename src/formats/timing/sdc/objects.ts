/** The ports, pins, nets, cells and clocks that SDC names. A script holds them as keys such as `port#3`. */
import { quote } from '../../wording';
import type { Clock } from '../constraints';
import { OPEN, type Design } from '../design';
import { Refusal } from './arithmetic';

export type Kind = 'port' | 'pin' | 'net' | 'cell' | 'clock';

export interface Found {
  kind: Kind;
  index: number;
}

export const keyOf = ({ kind, index }: Found): string => `${kind}#${index}`;

/** `*` and `?` are the only wildcards. It backtracks to the last star only. */
function fits(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length;) {
    if (pattern[at] === '*') [star, resume] = [at++, index];
    else if (pattern[at] === '?' || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

export class Objects {
  private readonly indices = new Map<Kind, Map<string, number[]>>();
  private readerCounts?: Int32Array;

  constructor(
    private readonly design: Design,
    private readonly clocks: Clock[],
    private readonly spend: (work: number) => void,
    private readonly miss: (reason: string) => void,
  ) {}

  /** A bare name is looked for in each kind in turn. With `anyLevel`, it may stand below the top. */
  find(items: string[], kinds: Kind[], anyLevel = false): Found[] {
    const missing: string[] = [];
    const found = items.flatMap((item): Found[] => {
      const [, keyKind, number] = /^(port|pin|net|cell|clock)#(\d+)$/.exec(item) ?? [];
      for (const kind of kinds) {
        if (keyKind === kind && Number(number) < this.count(kind)) return [{ kind, index: Number(number) }];
        const pattern = item.replaceAll('\\', '');
        const indices = keyKind
          ? []
          : [...this.named(kind, pattern), ...(anyLevel ? this.named(kind, `*/${pattern}`) : [])];
        if (indices.length > 0) return [...new Set(indices)].map((index) => ({ kind, index }));
      }
      if (keyKind) throw new Refusal(`It takes a ${kinds.join(' or ')}, not a ${keyKind}.`);
      missing.push(item);
      return [];
    });
    const reason =
      missing.length > 0
        ? `No ${kinds.join(' or ')} matches ${quote(missing.join(' '))}.`
        : 'It names no object.';
    if (found.length === 0) throw new Refusal(reason);
    if (missing.length > 0) this.miss(reason);
    return found;
  }

  /** The nets that carry an object's signal: for a cell, its outputs. */
  netsOf({ kind, index }: Found): number[] {
    const { design } = this;
    if (kind === 'cell')
      return this.outputsOf(index)
        .map((pin) => design.netAt(index, pin))
        .filter((net) => net !== OPEN);
    const net =
      kind === 'port' ? design.ports[index].net : kind === 'pin' ? design.pins[index] : design.root(index);
    return net === OPEN ? [] : [net];
  }

  /** Whether it is an input pin or output port that shares its net with other readers. */
  isBranch({ kind, index }: Found): boolean {
    const { design } = this;
    if (kind !== 'pin' && kind !== 'port') return false;
    if (!this.readerCounts) {
      const counts = new Int32Array(design.netNames.length).fill(-1);
      for (const net of [...design.pins, ...design.ports.map((port) => port.net)])
        if (net !== OPEN) counts[net]++;
      this.readerCounts = counts;
    }
    if (!this.netsOf({ kind, index }).some((net) => (this.readerCounts?.[net] ?? 0) > 1)) return false;
    if (kind === 'port') return design.ports[index].direction === 'output';
    this.spend(design.firstPin.length);
    const instance = design.firstPin.findLastIndex((first) => first <= index);
    return !this.outputsOf(instance).includes(index - design.firstPin[instance]);
  }

  private outputsOf(instance: number): number[] {
    const { gates, launches } = this.design.masters[instance];
    return [...gates.map(({ output }) => output), ...launches.map(({ pin }) => pin)];
  }

  private count(kind: Kind): number {
    const { ports, pins, netNames, masters } = this.design;
    return { port: ports, pin: pins, net: netNames, cell: masters, clock: this.clocks }[kind].length;
  }

  private named(kind: Kind, pattern: string): number[] {
    const names = this.index(kind);
    if (!/[*?]/.test(pattern)) return names.get(pattern) ?? [];
    this.spend(names.size * (1 + (pattern.length >> 4)));
    const found: number[][] = [];
    for (const [name, indices] of names) if (fits(pattern, name)) found.push(indices);
    return found.flat();
  }

  private index(kind: Kind): Map<string, number[]> {
    const known = this.indices.get(kind);
    if (known) return known;
    const { design } = this;
    const names = new Map<string, number[]>();
    const add = (name: string, index: number): void => {
      if (!names.get(name)?.push(index)) names.set(name, [index]);
    };
    if (kind === 'clock') this.clocks.forEach(({ name }, index) => add(name, index));
    else this.indices.set(kind, names);
    if (kind === 'net') design.netNames.forEach(add);
    if (kind === 'cell') design.instanceNames.forEach(add);
    if (kind === 'port')
      design.ports.forEach(({ name, bus }, index) =>
        new Set([name, bus]).forEach((each) => add(each, index)),
      );
    if (kind === 'pin')
      design.masters.forEach(({ pins }, instance) =>
        pins.forEach((_, pin) => add(design.pinName(instance, pin), design.firstPin[instance] + pin)),
      );
    return names;
  }
}
