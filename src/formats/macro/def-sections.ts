/** The entries of DEF's sections, each from after its `-` to before its `;`. */
import { ORIENTATIONS, type Orientation, type Point, type Rect } from '../../engine/geometry';
import { boxRound, piecesOf } from '../../engine/macro/outline';
import type { Def, DefComponent, DefNet, DefPlacement, DefRegion, Entry } from './def-contents';
import type { Words } from './words';

export const SECTIONS = new Map<string, (words: Words, def: Def) => void>([
  ['COMPONENTS', readComponent],
  ['PINS', readPin],
  ['NETS', readNet],
  ['BLOCKAGES', readBlockage],
  ['REGIONS', readRegion],
  ['GROUPS', readGroup],
]);

/** OpenAccess's names, which some tools write in DEF too. */
export const OPEN_ACCESS = {
  N: 'R0',
  W: 'R90',
  S: 'R180',
  E: 'R270',
  FN: 'MY',
  FS: 'MX',
  FW: 'MXR90',
  FE: 'MYR90',
};

export function readOrientation(words: Words): Orientation {
  const orientation = ORIENTATIONS.find((each) => words.accept(each) || words.accept(OPEN_ACCESS[each]));
  if (!orientation) throw words.refuse(`one of ${ORIENTATIONS.join(', ')}`);
  return orientation;
}

function readEntry(words: Words): Entry {
  return { offset: words.start, name: words.name('a name') };
}

/** Calls `read` at the keyword of each `+` clause. */
function readClauses(words: Words, read: (from: number) => void): void {
  for (words.skipTo(';', '+'); words.ahead === '+'; words.skipTo(';', '+')) {
    const from = words.lastEnd;
    words.next();
    if (words.keyword === 'BEGINEXT') words.skipText(/\bENDEXT\b/gi, 'ENDEXT');
    else read(from);
  }
}

function readPlacement(words: Words, into: DefPlacement): boolean {
  const covers = words.accept('COVER');
  const fixed = covers || words.accept('FIXED');
  const placed = fixed || words.accept('PLACED');
  if (!placed && !words.accept('UNPLACED')) return false;
  // Before 5.4, UNPLACED had a position too.
  if (!placed && words.ahead !== '(') return true;
  const position = { fixed, covers, at: words.points(1)[0], orientation: readOrientation(words) };
  if (placed) Object.assign(into, position);
  return true;
}

function boxesOf(points: Point[]): Rect[] {
  return points.flatMap((point, at) => (at % 2 === 1 ? [boxRound([points[at - 1], point])] : []));
}

/** Before 5.5, a component or a group could give its region's corners in place of a name. */
function readRegionOf(words: Words, { name, offset }: Entry, def: Def): string {
  if (words.ahead !== '(') return words.name('a region');
  def.regions.push({ name: `of ${name}`, offset, boxes: boxesOf(words.points(2)) });
  return `of ${name}`;
}

function readComponent(words: Words, def: Def): void {
  const [entry, master] = [readEntry(words), words.name('a master')];
  // Old files list nets here.
  words.skipTo(';', '+');
  const end = words.lastEnd;
  const component: DefComponent = { ...entry, master, fixed: false, orientation: 'N', span: [end, end] };
  readClauses(words, (from) => {
    if (readPlacement(words, component)) component.span = [from, words.lastEnd];
    else if (words.accept('REGION')) component.region = readRegionOf(words, entry, def);
    else if (words.accept('HALO')) {
      const soft = words.accept('SOFT');
      const [left, bottom, right, top] = [0, 1, 2, 3].map(() => Math.max(0, words.number('the halo')));
      component.halo = { left, bottom, right, top, soft };
    }
  });
  def.components.push(component);
}

function readPin(words: Words, def: Def): void {
  const pin: Entry & DefPlacement = { ...readEntry(words), fixed: true, orientation: 'N' };
  readClauses(words, () => pin.at || readPlacement(words, pin));
  def.pins.push(pin);
}

function readNet(words: Words, def: Def): void {
  const net: DefNet = { name: words.name('a name'), pins: [] };
  for (; words.accept('('); words.next()) {
    net.pins.push({ offset: words.start, owner: words.name('a component'), pin: words.name('a pin') });
    words.skipTo(')');
  }
  readClauses(words, () => words.accept('WEIGHT') && (net.weight = words.number('the weight')));
  def.nets.push(net);
}

function readBlockage(words: Words, def: Def): void {
  if (!words.accept('PLACEMENT')) return;
  const boxes: Rect[] = [];
  let [soft, owner] = [false, ''];
  while (words.ahead !== ';') {
    const keyword = words.name('";"').toUpperCase();
    soft ||= keyword === 'SOFT' || keyword === 'PARTIAL';
    if (keyword === 'COMPONENT') owner = words.name('a component');
    else if (keyword === 'RECT') boxes.push(...boxesOf(words.points(2)));
    else if (keyword === 'POLYGON') boxes.push(...piecesOf(words.points(3)));
  }
  if (soft) def.softBlockages++;
  else def.blockages.push(...boxes.map((box) => (owner ? { ...box, owner } : box)));
}

function readRegion(words: Words, def: Def): void {
  const region: DefRegion = { ...readEntry(words), boxes: boxesOf(words.points(2)) };
  readClauses(words, () => words.accept('TYPE') && (region.type = words.accept('FENCE') ? 'fence' : 'guide'));
  def.regions.push(region);
}

function readGroup(words: Words, def: Def): void {
  const group: Def['groups'][number] = { ...readEntry(words), members: [] };
  while (words.ahead !== '+' && words.ahead !== ';') group.members.push(words.name('";"'));
  readClauses(words, () => words.accept('REGION') && (group.region = readRegionOf(words, group, def)));
  def.groups.push(group);
}
