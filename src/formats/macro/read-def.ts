/** A DEF file with its LEF masters, in DEF's database units. */
import { boundsOf } from '../../engine/geometry';
import { inside } from '../../engine/macro/checker';
import { NetBuilder, rowBox, type MixedDesign, type Nets } from '../../engine/macro/design';
import { boxRound, notchesOf } from '../../engine/macro/outline';
import type { Report } from '../diagnostic';
import { countOf } from '../numbers';
import { stemOf, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { componentOf, regionsOf } from './def-components';
import type { Def, DefComponent } from './def-contents';
import { rowsOf } from './def-rows';
import { parseDef } from './def-syntax';
import type { MixedInput } from './input';
import { readLibrary, type Library, type Master } from './read-lef';
import { Words } from './words';

const FIRM = { flipX: false, flipY: false, turn: false };
/** To a micron, where a DEF gives none. */
const DEFAULT_UNITS = 100;

export function readDef(file: SourceFile, lefs: SourceFile[], report: Report): MixedInput {
  const library = readLibrary(lefs, report);
  const words = new Words(file);
  const def = parseDef(words, report);
  const whole = { file: file.name };
  const scale = def.unitsPerMicron ?? DEFAULT_UNITS;
  if (!def.unitsPerMicron)
    report.warn(
      whole,
      `It gives no units, so ${scale} make a micron.`,
      'Add "UNITS DISTANCE MICRONS 1000 ;".',
    );
  const leftOut = reportMissing(def, library, words, report);
  const rows = rowsOf(def.rows, library, scale, words, report);
  if (rows.length + def.die.length === 0)
    report.fail(whole, 'It has neither rows nor a DIEAREA.', 'Add one of them.');
  const die = boxRound(def.die);
  const core = rows.length > 0 ? boundsOf(rows.map(rowBox)) : die;

  const known = def.components.filter(({ master }) => library.masters.has(master));
  const masters = known.flatMap(({ master }) => library.masters.get(master) ?? []);
  const rowHeight = rows.reduce((most, { height }) => Math.max(most, height), 0);
  const components = known.map((entry, at) => componentOf(entry, masters[at], scale, rowHeight));
  const pads = def.pins.filter(({ at }) => at);
  for (const { name, at } of pads)
    components.push({ name, at, kind: 'pad', w: 0, h: 0, fixed: true, orientation: 'N', may: FIRM });
  if (rows.length === 0 && components.some(({ role }) => role === 'standard'))
    report.warn(
      whole,
      'It has no rows, so its cells count as macros, which may lie anywhere.',
      'Add ROW statements.',
    );
  if (def.die.length > 0 && !inside(core, die, 0))
    report.warn(whole, 'Its rows reach outside its DIEAREA.', 'Make the die larger, or the rows fewer.');
  if (def.softBlockages > 0)
    report.warn(whole, `${countOf(def.softBlockages, 'soft or partial blockage')} will be ignored.`);

  const isPolygon = def.die.length > 2;
  const design: MixedDesign = {
    name: def.name || stemOf(file.name),
    components,
    nets: netsOf(
      { ...def, components: known, pins: pads },
      masters,
      new Set(leftOut.map(({ name }) => name)),
      scale,
      words,
      report,
    ),
    rows,
    core,
    notches: isPolygon ? notchesOf(core, def.die) : [],
    die: def.die.length > 0 ? { box: die, notches: isPolygon ? notchesOf(die, def.die) : [] } : undefined,
    blockages: def.blockages,
    regions: regionsOf(def, known, components),
    clusters: [],
    unit: 1e-6 / scale,
    grid: wholeMultiple((library.grid ?? 0) * scale),
  };
  const entries = known.map(({ master, fixed, orientation, span }, at) => {
    return { master, isBlock: masters[at].kind === 'BLOCK', fixed, orientation, span };
  });
  return {
    design,
    file: file.name,
    lines: [...known, ...pads].map(({ offset }) => words.place(offset, 1).line ?? 1),
    def: {
      file,
      unitsPerMicron: scale,
      entries,
      leftOut: leftOut.map(({ name, at, fixed, covers }) => ({ name, at, fixed, covers })),
    },
  };
}

/** Positions in DEF are whole numbers, also where the manufacturing grid is none. */
function wholeMultiple(grid: number): number {
  for (let times = 1; times <= 100; times++)
    if (Math.abs(times * grid - Math.round(times * grid)) < 1e-6)
      return Math.max(1, Math.round(times * grid));
  return 1;
}

/** Returns the components that have no master. */
function reportMissing(
  { components }: Def,
  { masters }: Library,
  words: Words,
  report: Report,
): DefComponent[] {
  const missing = components.filter(({ master }) => !masters.has(master));
  if (missing.length === 0) return [];
  const place = words.place(missing[0].offset, missing[0].name.length);
  const message = `No LEF file has the masters ${quoteAll([...new Set(missing.map(({ master }) => master))])}`;
  const fix = 'Open the LEF files that define them too.';
  if (missing.length === components.length) report.fail(place, `${message}.`, fix);
  report.warn(place, `${message}, so ${countOf(missing.length, 'component')} will be left out.`, fix);
  return missing;
}

/** `def` has only the components and pins that the design has, and `masters` goes by component. */
function netsOf(
  def: Def,
  masters: Master[],
  leftOut: Set<string>,
  scale: number,
  words: Words,
  report: Report,
): Nets {
  const indexOf = new Map(def.components.map(({ name }, at) => [name, at]));
  const twice = def.components.find(({ name }, at) => indexOf.get(name) !== at);
  if (twice)
    report.error(
      words.place(twice.offset, twice.name.length),
      `There are two components named ${quote(twice.name)}.`,
      'Rename one of them.',
    );
  const padOf = new Map(def.pins.map(({ name }, at) => [name, masters.length + at]));
  const unplaced = new Set<string>();
  const builder = new NetBuilder();
  for (const { name, pins, weight } of def.nets) {
    for (const { owner, pin, offset } of pins) {
      const place = () => words.place(offset, owner.length);
      const component = indexOf.get(owner);
      if (component !== undefined) {
        const at = masters[component].pins.get(pin);
        builder.pin(component, scale * (at?.x ?? 0), scale * (at?.y ?? 0));
        if (!at)
          report.warn(
            place(),
            `The master of ${quote(owner)} has no pin ${quote(pin)}, so its centre is used.`,
          );
      } else if (owner.toUpperCase() === 'PIN') {
        const pad = padOf.get(pin);
        if (pad === undefined) unplaced.add(pin);
        else builder.pin(pad, 0, 0);
      } else if (owner !== '*' && !leftOut.has(owner))
        report.error(place(), `There is no component named ${quote(owner)}.`, 'Declare it under COMPONENTS.');
    }
    builder.close(weight, name);
  }
  if (unplaced.size > 0)
    report.warn(
      { file: words.file.name },
      `The pins ${quoteAll([...unplaced])} are not placed, and are left out of their nets.`,
    );
  return builder.build();
}
