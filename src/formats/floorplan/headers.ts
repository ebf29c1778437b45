/** The opening lines of Bookshelf files and their relatives: a banner, and counts such as `NumNets : 3`. */
import type { Report } from '../diagnostic';
import type { Line } from '../lines';
import type { Place } from '../source';

const BANNER = /\w+\s+(blocks|nets|pl|nodes|scl|wts)(\s+[\d.]+)?\s*(?=#|$)/iy;
const COUNT = /Num[a-z]+\s*(:|(?=\s\d+\s*(#|$)))/iy;

export class Headers {
  private readonly counts: { label: string; count: number; place: Place }[] = [];

  /** `key` matches what stands before a count. */
  constructor(private readonly key = COUNT) {}

  /** The label of the latest count, which in some formats opens a section. */
  get last(): string | undefined {
    return this.counts.at(-1)?.label;
  }

  /** The count that the file declares under a label. */
  declared(label: RegExp): number | undefined {
    return this.counts.find((each) => label.test(each.label))?.count;
  }

  /** Whether the line is a header, which is then read. */
  accept(line: Line): boolean {
    if (line.accept(BANNER)) return true;
    const key = line.accept(this.key);
    if (!key) return false;
    const label = key.text.replace(/[:-]/, '').trim();
    line.usage = `${key.text.trim()} COUNT`;
    this.counts.push({ label, count: line.number('the count'), place: key.place });
    line.end();
    return true;
  }

  /** `found` has the true counts, by how their labels start after any "Num", in lower case. */
  compare(found: Record<string, number>, report: Report): void {
    // A line that could not be read would make any count look wrong.
    if (report.failed) return;
    for (const { label, count, place } of this.counts) {
      const actual = Object.entries(found).find(([start]) =>
        label.toLowerCase().replace(/^num/, '').startsWith(start),
      )?.[1];
      if (actual === undefined) {
        report.warn(
          place,
          `${label} is not a count that this file can have, and is ignored.`,
          'Remove the line.',
        );
      } else if (actual !== count) {
        const message = `${label} says ${count}, but the file has ${actual}, which are used.`;
        report.warn(place, message, `Change it to ${actual}, unless lines are missing.`);
      }
    }
  }
}
