/** A DEF file with its LEF masters, in DEF's database units. */
import { boundsOf, type Point } from '../../engine/geometry';
import { NetBuilder, rowBox, type Component, type Region, type Row } from '../../engine/macro/design';
import { notchesOf } from '../../engine/macro/outline';
import { sum } from '../../engine/numeric';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { countOf } from '../numbers';
import { stemOf, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { parseDef, type Def, type DefComponent } from './def-syntax';
import type { MixedInput } from './input';
import { matching } from './patterns';
import { readLef, type Library, type Master } from './read-lef';
import { Words } from './words';

const FIRM = { flipX: false, flipY: false, turn: false };

export function readDef(file: SourceFile, lefs: SourceFile[], report: Report): MixedInput {
  const library: Library = { masters: new Map(), sites: new Map() };
  readEach(lefs, report, (lef) => readLef(lef, library));
  const words = new Words(file);
  const def = parseDef(words, report);
  const scale =
    def.unitsPerMicron ??
    report.fail({ file: file.name }, 'It gives no units.', 'Add "UNITS DISTANCE MICRONS 1000 ;".');
  const rows = rowsOf(def, library, scale);
  if (rows.length + def.die.length === 0)
    report.fail({ file: file.name }, 'It has neither rows nor a DIEAREA.', 'Add one of them.');
  const die = boundsOf(def.die.map((point) => ({ ...point, w: 0, h: 0 })));
  const core = rows.length > 0 ? boundsOf(rows.map(rowBox)) : die;

  const known = def.components.filter(({ master }) => library.masters.has(master));
  reportMissing(def, library, words, report);
  const masters = known.flatMap(({ master }) => library.masters.get(master) ?? []);
  const components = known.map((entry, at) =>
    componentOf(entry, masters[at], scale, rows.at(0)?.height ?? 0),
  );
  const indexOf = new Map(known.map(({ name }, at) => [name, at]));
  const twice = known.find(({ name }, at) => indexOf.get(name) !== at);
  if (twice)
    report.error(
      words.place(twice.offset, twice.name.length),
      `There are two components named ${quote(twice.name)}.`,
      'Rename one of them.',
    );
  const pads = def.pins.filter(({ at }) => at);
  const padOf = new Map(pads.map(({ name }, at) => [name, known.length + at]));
  for (const { name, at } of pads)
    components.push({ name, at, kind: 'pad', w: 0, h: 0, fixed: true, orientation: 'N', may: FIRM });

  const [declared, unplaced] = [new Set(def.components.map(({ name }) => name)), new Set<string>()];
  const builder = new NetBuilder();
  for (const net of def.nets) {
    for (const { owner, pin, offset } of net) {
      const component = owner === 'PIN' ? padOf.get(pin) : indexOf.get(owner);
      const at = owner === 'PIN' || component === undefined ? undefined : masters[component].pins.get(pin);
      const place = () => words.place(offset, owner.length);
      if (component !== undefined) builder.pin(component, scale * (at?.x ?? 0), scale * (at?.y ?? 0));
      if (owner === 'PIN') {
        if (component === undefined) unplaced.add(pin);
      } else if (owner !== '*' && !declared.has(owner))
        report.error(place(), `There is no component named ${quote(owner)}.`, 'Declare it under COMPONENTS.');
      else if (component !== undefined && !at)
        report.warn(
          place(),
          `The master of ${quote(owner)} has no pin ${quote(pin)}, so its centre is used.`,
        );
    }
    builder.close();
  }
  if (unplaced.size > 0)
    report.warn(
      { file: file.name },
      `The pins ${quoteAll([...unplaced])} are not placed, and are left out of their nets.`,
    );
  if (def.softBlockages > 0)
    report.warn(
      { file: file.name },
      `${countOf(def.softBlockages, 'soft or partial blockage')} will be ignored.`,
    );

  const notches = def.die.length > 2 ? notchesOf(core, def.die) : [];
  const regions = regionsOf(def, known, components, words, report);
  const design = {
    name: def.name || stemOf(file.name),
    components,
    nets: builder.build(),
    rows,
    core,
    notches,
    die:
      def.die.length > 0
        ? { box: die, notches: def.die.length > 2 ? notchesOf(die, def.die) : [] }
        : undefined,
    unit: 1e-6 / scale,
    blockages: def.blockages,
    regions,
    clusters: [],
  };
  return {
    design,
    file: file.name,
    lines: [...known, ...pads].map(({ offset }) => words.place(offset, 1).line ?? 1),
    def: {
      file,
      unitsPerMicron: scale,
      spans: known.map(({ span }) => span),
      masters: known.map(({ master }) => master),
      leftOut: def.components.flatMap(({ name, master }) => (library.masters.has(master) ? [] : name)),
    },
  };
}

function reportMissing({ components }: Def, { masters }: Library, words: Words, report: Report): void {
  const missing = components.filter(({ master }) => !masters.has(master));
  if (missing.length === 0) return;
  const place = words.place(missing[0].offset, missing[0].name.length);
  const message = `No LEF file has the masters ${quoteAll([...new Set(missing.map(({ master }) => master))])}`;
  const fix = 'Open the LEF files that define them too.';
  if (missing.length === components.length) report.fail(place, `${message}.`, fix);
  report.warn(place, `${message}, so ${countOf(missing.length, 'component')} will be left out.`, fix);
}

function componentOf(
  { name, at, fixed, orientation, halo }: DefComponent,
  master: Master,
  scale: number,
  rowHeight: number,
): Component {
  const [w, h] = [Math.round(master.w * scale), Math.round(master.h * scale)];
  const kind =
    master.kind === 'COVER' && at ? 'pad' : master.kind === 'BLOCK' || h > rowHeight ? 'macro' : 'cell';
  const signals = kind === 'macro' ? [...master.pins.values()].filter(({ isSignal }) => isSignal) : [];
  const mean = (axis: keyof Point) => (scale * sum(signals.map((pin) => pin[axis]))) / signals.length;
  const pinCentre = signals.length > 0 ? { x: mean('x'), y: mean('y') } : undefined;
  const stays = fixed || (at !== undefined && (master.kind === 'PAD' || master.kind === 'COVER'));
  return {
    name,
    kind,
    role:
      master.kind === 'PAD' || master.kind === 'ENDCAP'
        ? 'io'
        : master.kind === 'CORE' && rowHeight > 0
          ? 'standard'
          : undefined,
    w,
    h,
    fixed: stays,
    at,
    orientation,
    may: master.may,
    halo: kind === 'macro' || stays ? halo : undefined,
    pinCentre,
  };
}

/** Without the technology's LEF, a site is as wide as a row's step and as high as the rows are apart. */
function rowsOf({ rows }: Def, { sites, masters }: Library, scale: number): Row[] {
  const levels = [...new Set(rows.map(({ y }) => y))].sort((a, b) => a - b);
  const pitch = levels.slice(1).reduce((least, y, at) => Math.min(least, y - levels[at]), Infinity);
  const lowest = [...masters.values()].reduce((least, { h }) => Math.min(least, h * scale), Infinity);
  const all = rows.flatMap(({ site, x, y, orientation, across, up, step }): Row[] => {
    const size = sites.get(site);
    const height = size ? Math.round(size.h * scale) : up > 1 && step ? step.y : Math.min(pitch, lowest);
    const siteWidth = (across > 1 && step?.x) || (size ? Math.round(size.w * scale) : (step?.x ?? 0));
    if (!(siteWidth > 0 && height > 0 && height < Infinity)) return [];
    return Array.from({ length: Math.min(up, 1e5) }, (_, at) => ({
      x,
      y: y + at * (step?.y ?? height),
      height,
      siteWidth,
      sites: Math.ceil(across),
      orientation,
    }));
  });
  // Rows of double height lie over the single ones.
  const single = all.reduce((least, { height }) => Math.min(least, height), Infinity);
  return all.filter(({ height }) => height < 2 * single).sort((a, b) => a.y - b.y || a.x - b.x);
}

function regionsOf(
  def: Def,
  known: DefComponent[],
  components: Component[],
  words: Words,
  report: Report,
): Region[] {
  const names = known.map(({ name }) => name);
  return def.regions.flatMap(({ name, offset, boxes }) => {
    const patterns = def.groups.flatMap(({ region, members }) => (region === name ? members : []));
    const listed = new Set(patterns.flatMap((pattern) => matching(pattern, names)));
    const members = [...known.keys()].filter((at) => listed.has(at) || known[at].region === name);
    const macros = members.filter((member) => components[member].kind === 'macro');
    const place = words.place(offset, name.length);
    if (macros.length < members.length)
      report.warn(place, `The region ${quote(name)} binds its macros, but not its cells.`);
    if (macros.length > 0 && boxes.length > 1)
      report.warn(place, `Only the largest rectangle of the region ${quote(name)} is used.`);
    return macros.length > 0
      ? [{ name, macros, ...boxes.reduce((a, b) => (b.w * b.h > a.w * a.h ? b : a)) }]
      : [];
  });
}
