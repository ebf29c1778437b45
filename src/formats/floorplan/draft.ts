/** Gathers the contents of a design's files, resolves their names and checks the whole. */
import type { Block, Design, Net, Pad } from '../../engine/floorplan/design';
import { formatPlace, type Report } from '../diagnostic';
import type { Token } from '../locate';
import type { Place } from '../source';
import { didYouMean, quote, quoteAll } from '../wording';
import {
  addWithinLimit,
  type BlockEntry,
  type Contents,
  type NetEntry,
  type Offset,
  type PadEntry,
  type PositionEntry,
} from './contents';
import { fitsBlock, placementOf } from './placement';

/** What a position stands for when its name is not known. */
export type Strangers = 'pads' | 'ignored' | 'refused';

export class Draft {
  private readonly blocks = new Map<string, { block: Block; index: number; place: Place }>();
  private readonly pads = new Map<string, PadEntry>();
  /** Names that only a placement has, and that no net has claimed yet. */
  private readonly presumedPads = new Map<string, Token>();

  constructor(
    private readonly list: Contents,
    private readonly report: Report,
  ) {
    const counted: BlockEntry[] = [];
    for (const entry of list.blocks) addWithinLimit(counted, entry, report);
    for (const entry of list.blocks) this.addBlock(entry);
    for (const entry of list.pads) this.addPad(entry);
    report.stopIfFailed();
  }

  /** The positions of one file. They replace those of earlier files. */
  place(positions: PositionEntry[], strangers: Strangers): void {
    const seen = new Set<string>();
    const ignored: Token[] = [];
    for (const entry of positions) {
      const { name, x, y } = entry;
      if (seen.has(name.text)) {
        this.report.warn(
          name.place,
          `${quote(name.text)} is placed twice; the last position holds.`,
          'Remove or rename one.',
        );
      }
      seen.add(name.text);
      const block = this.blocks.get(name.text)?.block;
      if (!block && !this.pads.has(name.text) && strangers === 'pads') this.presumedPads.set(name.text, name);
      if (block) this.placeBlock(block, entry);
      else if (this.pads.has(name.text) || strangers === 'pads')
        this.pads.set(name.text, { name, at: { x, y } });
      else if (strangers === 'refused') this.refuseUnknown(name);
      else ignored.push(name);
    }
    if (ignored.length === 0) return;
    const message = `Positions of names that the block list lacks are ignored: ${quoteAll(ignored.map(({ text }) => text))}.`;
    this.report.warn(ignored[0].place, message, this.hint(ignored[0]));
  }

  finish(name: string, netEntries: NetEntry[]): { design: Design; places: Place[] } {
    const pads = this.placedPads();
    const padIndex = new Map(pads.map((pad, index) => [pad.name, index]));
    const nets = netEntries.map((entry, index) => this.resolveNet(entry, index, padIndex));
    this.report.stopIfFailed();
    const [stray] = this.presumedPads.values();
    if (stray) {
      const message = `Names that are in no net and not in the block list are taken as pads: ${quoteAll([...this.presumedPads.keys()])}.`;
      this.report.warn(stray.place, message, didYouMean(stray.text, this.blocks.keys()));
    }
    const entries = [...this.blocks.values()];
    const { outline, aspectRange, integer, unit, course } = this.list;
    const traits = Object.entries({ outline, aspectRange, integer, unit, course }).filter(
      ([, value]) => value,
    );
    const design: Design = {
      name,
      blocks: entries.map(({ block }) => block),
      pads,
      nets,
      ...Object.fromEntries(traits),
    };
    return { design, places: entries.map(({ place }) => place) };
  }

  private addBlock({ name, shape }: BlockEntry): void {
    const { width, height } = shape;
    if (name.text === '') {
      this.report.error(name.place, 'Expected a name, found an empty one.', 'Name the block.');
    } else if (!(width * height > 0 && Number.isFinite(width * height * (shape.soft?.maxAspect ?? 1)))) {
      const message = `Expected a positive, finite size for ${quote(name.text)}, found ${width} × ${height}.`;
      this.report.error(name.place, message, 'Correct the size, or remove the block.');
    } else if (this.isFree(name)) {
      const block = { name: name.text, ...shape, fixed: false };
      this.blocks.set(name.text, { block, index: this.blocks.size, place: name.place });
    }
  }

  private addPad(entry: PadEntry): void {
    const { text, place } = entry.name;
    if (this.pads.has(text)) {
      this.report.warn(
        place,
        `The pad ${quote(text)} is declared twice; its last position holds.`,
        'Give each pad its own name.',
      );
    }
    if (this.isFree(entry.name)) this.pads.set(text, { ...entry, at: entry.at ?? this.pads.get(text)?.at });
  }

  private isFree({ text, place }: Token): boolean {
    const other = this.blocks.get(text);
    if (other) {
      this.report.error(
        place,
        `${quote(text)} is already the name of the block at ${formatPlace(other.place)}.`,
        'Rename or remove one.',
      );
    }
    return !other;
  }

  private placeBlock(block: Block, entry: PositionEntry): void {
    const placement = placementOf(block, entry);
    block.placement = placement;
    block.fixed = entry.fixed ?? block.fixed;
    if (fitsBlock(block, placement, this.list.integer)) return;
    const message = `${quote(block.name)} is placed as ${placement.w} × ${placement.h}, facing ${placement.orientation}, which its shape does not allow.`;
    this.report.warn(entry.name.place, message, 'Give its size after rotation, as the block list has it.');
  }

  private placedPads(): Pad[] {
    const entries = [...this.pads.values()];
    const loose = entries.filter(({ at }) => !at).map(({ name }) => name);
    if (loose.length > 0) {
      const message = `Pads with no position are left out of their nets: ${quoteAll(loose.map(({ text }) => text))}.`;
      this.report.warn(loose[0].place, message, 'Open a .pl file that places them together with the design.');
    }
    return entries.flatMap(({ name, at }) => (at ? [{ name: name.text, ...at }] : []));
  }

  private resolveNet(entry: NetEntry, index: number, padIndex: Map<string, number>): Net {
    const net: Net = { name: entry.name ?? `net${index + 1}`, pins: [], pads: [] };
    if (entry.weight !== undefined) net.weight = entry.weight;
    for (const { name, dx, dy } of entry.pins) {
      const owner = this.blocks.get(name.text);
      const pad = padIndex.get(name.text);
      this.presumedPads.delete(name.text);
      if (owner) {
        net.pins.push({
          block: owner.index,
          dx: fraction(dx, owner.block.width),
          dy: fraction(dy, owner.block.height),
        });
      } else if (pad !== undefined) net.pads.push(pad);
      else if (!this.pads.has(name.text)) this.refuseUnknown(name);
    }
    return net;
  }

  private refuseUnknown(name: Token): void {
    this.report.error(name.place, `There is no block or pad ${quote(name.text)}.`, this.hint(name));
  }

  private hint({ text }: Token): string {
    const known = [...this.blocks.keys(), ...this.pads.keys()];
    return didYouMean(text, known) ?? 'Add it to the design, or check that the files belong together.';
  }
}

function fraction(offset: Offset | undefined, side: number): number {
  return offset?.absolute ? offset.value / side : (offset?.value ?? 0);
}
