/** The statements of a DEF file that bear on placement, as they are written. */
import { boundsOf, ORIENTATIONS, type Orientation, type Point, type Rect } from '../../engine/geometry';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import type { Words } from './words';

export interface DefPlacement {
  at?: Point;
  fixed: boolean;
  orientation: Orientation;
}

/** An entry of a section. `offset` is where its name stands. */
interface Entry {
  name: string;
  offset: number;
}

export interface DefComponent extends Entry, DefPlacement {
  master: string;
  halo?: Point;
  region?: string;
  span: [from: number, to: number];
}

export interface DefRow extends Point {
  site: string;
  orientation: Orientation;
  across: number;
  up: number;
  step?: Point;
}

const SKIPPED = new Set(
  'PROPERTYDEFINITIONS VIAS STYLES NONDEFAULTRULES PINPROPERTIES SLOTS FILLS SPECIALNETS SCANCHAINS'.split(
    ' ',
  ),
);

const boxOf = (points: Point[]): Rect => boundsOf(points.map((point) => ({ ...point, w: 0, h: 0 })));

export function parseDef(words: Words, report: Report): Def {
  const read: Def[] = [];
  readEach([words], report, () => read.push(new Def(words)));
  report.stopIfFailed();
  return read[0];
}

export class Def {
  name = '';
  unitsPerMicron: number | undefined;
  die: Point[] = [];
  readonly rows: DefRow[] = [];
  readonly components: DefComponent[] = [];
  readonly pins: (Entry & DefPlacement)[] = [];
  readonly nets: { owner: string; pin: string; offset: number }[][] = [];
  readonly blockages: Rect[] = [];
  /** Soft and partial ones, which do not bind macros. */
  softBlockages = 0;
  readonly regions: (Entry & { boxes: Rect[] })[] = [];
  readonly groups: (Entry & { members: string[]; region?: string })[] = [];

  constructor(private readonly words: Words) {
    const sections: Record<string, (() => void) | undefined> = {
      COMPONENTS: () => this.readComponent(),
      PINS: () => this.readPin(),
      NETS: () => this.readNet(),
      BLOCKAGES: () => this.readBlockage(),
      REGIONS: () => this.readRegion(),
      GROUPS: () => this.readGroup(),
    };
    while (!words.accept('END')) {
      const keyword = words.name('a statement, or "END DESIGN"').toUpperCase();
      const readEntry = sections[keyword];
      if (SKIPPED.has(keyword)) words.skipBlock(keyword);
      else if (keyword === 'BEGINEXT')
        while (words.name('"ENDEXT"').toUpperCase() !== 'ENDEXT') words.accept(';');
      else {
        this.readStatement(keyword);
        words.skipStatement();
      }
      if (!readEntry) continue;
      for (; words.accept('-'); words.skipStatement()) readEntry();
      words.expect('END');
      words.expect(keyword);
    }
  }

  private readStatement(keyword: string): void {
    const { words } = this;
    if (keyword === 'DESIGN') this.name = words.name('the design’s name');
    else if (keyword === 'DIEAREA') this.die = words.points(2);
    else if (keyword === 'UNITS') {
      words.expect('DISTANCE');
      words.expect('MICRONS');
      this.unitsPerMicron = words.number('the units per micron', 0);
    } else if (keyword === 'ROW') {
      words.name('the row’s name');
      const [site, x, y] = [words.name('a site'), words.number('x'), words.number('y')];
      const row: DefRow = { site, x, y, orientation: this.orientation(), across: 1, up: 1 };
      if (words.accept('DO')) {
        row.across = words.number('the number of sites', 0);
        words.expect('BY');
        row.up = words.number('the number of sites', 0);
      }
      if (words.accept('STEP')) row.step = { x: words.number('the step'), y: words.number('the step') };
      this.rows.push(row);
    }
  }

  private entry(): Entry {
    return { offset: this.words.start, name: this.words.name('a name') };
  }

  /** Calls `read` at the keyword of each `+` clause. */
  private clauses(read: (from: number) => void): void {
    const { words } = this;
    for (words.skipTo(';', '+'); words.ahead === '+'; words.skipTo(';', '+')) {
      const from = words.lastEnd;
      words.next();
      read(from);
    }
  }

  private orientation(): Orientation {
    const orientation = ORIENTATIONS.find((each) => this.words.accept(each));
    if (!orientation) throw this.words.refuse(`one of ${ORIENTATIONS.join(', ')}`);
    return orientation;
  }

  private readPlacement(into: DefPlacement): boolean {
    const { words } = this;
    const fixed = words.accept('FIXED') || words.accept('COVER');
    if (!fixed && !words.accept('PLACED')) return words.accept('UNPLACED');
    Object.assign(into, { fixed, at: words.points(1)[0], orientation: this.orientation() });
    return true;
  }

  private readComponent(): void {
    const { words } = this;
    const [entry, master] = [this.entry(), words.name('a master')];
    const component: DefComponent = {
      ...entry,
      master,
      fixed: false,
      orientation: 'N',
      span: [words.lastEnd, words.lastEnd],
    };
    this.clauses((from) => {
      if (this.readPlacement(component)) component.span = [from, words.lastEnd];
      else if (words.accept('REGION')) component.region = words.name('a region');
      else if (words.accept('HALO')) {
        words.accept('SOFT');
        const [left, bottom, right, top] = [0, 1, 2, 3].map(() => words.number('the halo', -1));
        component.halo = { x: Math.max(left, right, 0), y: Math.max(bottom, top, 0) };
      }
    });
    this.components.push(component);
  }

  private readPin(): void {
    const pin: Entry & DefPlacement = { ...this.entry(), fixed: true, orientation: 'N' };
    this.clauses(() => pin.at || this.readPlacement(pin));
    this.pins.push(pin);
  }

  private readNet(): void {
    const { words } = this;
    const net: Def['nets'][number] = [];
    for (words.name('a name'); words.accept('('); words.next()) {
      net.push({ offset: words.start, owner: words.name('a component'), pin: words.name('a pin') });
      words.skipTo(')');
    }
    this.nets.push(net);
  }

  private readBlockage(): void {
    const { words } = this;
    if (!words.accept('PLACEMENT')) return;
    let soft = false;
    while (words.ahead !== ';') {
      const keyword = words.name('";"').toUpperCase();
      soft ||= keyword === 'SOFT' || keyword === 'PARTIAL';
      if (keyword !== 'RECT' && keyword !== 'POLYGON') continue;
      const box = boxOf(words.points(2));
      if (soft) this.softBlockages++;
      else this.blockages.push(box);
    }
  }

  private readRegion(): void {
    const entry = this.entry();
    const points = this.words.points(2);
    this.regions.push({
      ...entry,
      boxes: points.flatMap((point, at) => (at % 2 === 1 ? [boxOf([points[at - 1], point])] : [])),
    });
  }

  private readGroup(): void {
    const { words } = this;
    const group: Def['groups'][number] = { ...this.entry(), members: [] };
    while (words.ahead !== '+' && words.ahead !== ';') group.members.push(words.name('";"'));
    this.clauses(() => words.accept('REGION') && (group.region = words.name('a region')));
    this.groups.push(group);
  }
}
