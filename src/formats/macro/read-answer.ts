/** A placement of a design that is already read: a `.pl` under any name, a DEF, or Kiln's JSON. */
import { isQuarterTurn, type Orientation, type Point, type Size } from '../../engine/geometry';
import { hasMoved } from '../../engine/macro/checker';
import { asGiven, placedAt, type Component } from '../../engine/macro/design';
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import { readPlanJson } from '../floorplan/read-json';
import { readPl } from '../floorplan/read-pl';
import type { SourceFile } from '../source';
import { parseDef } from './def-syntax';
import type { MixedInput } from './input';
import { roundingOf, type Plan } from './plan';
import { Words } from './words';

interface Entry {
  name: string;
  at?: Point;
  orientation?: Orientation;
  master?: string;
  /** After rotation. */
  size?: Size;
  /** DEF names its pins apart from its components. */
  isPin?: boolean;
}

/** Looks the names up once, for any number of answers. */
export function answerReader(input: MixedInput): (file: SourceFile, report: Report) => Plan {
  const { design, def } = input;
  const { components } = design;
  const [indexOf, pinOf] = [new Map<string, number>(), new Map<string, number>()];
  components.forEach(({ name }, index) =>
    (def && index >= def.entries.length ? pinOf : indexOf).set(name, index),
  );
  const leftOut = new Map(def?.leftOut.map((each) => [each.name, each]));
  // Tools differ on which brackets of a name they escape.
  const bare = (name: string) => name.replaceAll('\\', '');
  const spelling = new Map(
    def && [...indexOf.keys(), ...pinOf.keys(), ...leftOut.keys()].map((name) => [bare(name), name]),
  );

  return (file, report) => {
    const entries = entriesOf(file, input, report);
    const strays = new Map<string, Point>();
    const plan: Plan = { file: file.name, places: components.map(() => undefined), faults: [], strays };
    const seen = new Uint8Array(components.length);
    for (const entry of entries) {
      const { at, master, isPin } = entry;
      const isKnown = indexOf.has(entry.name) || pinOf.has(entry.name);
      const name = (!isKnown && spelling.get(bare(entry.name))) || entry.name;
      const own = indexOf.get(name);
      const index =
        isPin && def ? pinOf.get(name) : own !== undefined && !seen[own] ? own : (pinOf.get(name) ?? own);
      if (index === undefined) {
        if (isPin) continue;
        const stray = leftOut.get(name);
        if (!stray) plan.faults.push({ kind: 'unknown', names: [name] });
        else if (at && !stray.fixed) strays.set(name, at);
        else if (at && stray.at && Math.hypot(at.x - stray.at.x, at.y - stray.at.y) >= 0.5)
          plan.faults.push({ kind: 'moved', names: [name], at: { ...at, w: 1, h: 1 } });
        continue;
      }
      const component = components[index];
      const place = at && placedAt(component, at, orientationOf(entry, component, def !== undefined));
      const differs = (a: number | undefined, b: number) => a !== undefined && Math.abs(a - b) > 1e-6 * b;
      const resized = place && (differs(entry.size?.width, place.w) || differs(entry.size?.height, place.h));
      if (seen[index]) plan.faults.push({ kind: 'repeated', names: [name], at: place });
      else plan.places[index] = place;
      seen[index] = 1;
      if (resized || (master !== undefined && def && master !== def.entries[index].master))
        plan.faults.push({ kind: 'shape', names: [name], at: place });
    }
    if (!seen.includes(1))
      report.fail(
        { file: file.name },
        'It places nothing of this design.',
        'Check that it answers this problem.',
      );
    const slack = roundingOf(design, plan);
    components.forEach((component, index) => {
      const [place, given] = [plan.places[index], component.kind === 'pad' && asGiven(component)];
      if (place && given && hasMoved({ ...place, orientation: given.orientation }, given, slack))
        plan.faults.push({ kind: 'moved', names: [component.name], at: place });
    });
    return plan;
  };
}

/** Bookshelf tools write N for whatever they did not turn, so a fixed node keeps its own mirroring. */
function orientationOf({ orientation, size }: Entry, component: Component, fromDef: boolean): Orientation {
  const { fixed, w, h } = component;
  if (fixed && (!orientation || (!fromDef && orientation === 'N'))) return component.orientation;
  const turned = size && w !== h && size.width === h && size.height === w;
  return orientation ?? (turned ? 'E' : isQuarterTurn(component.orientation) ? component.orientation : 'N');
}

function entriesOf(file: SourceFile, { def }: MixedInput, report: Report): Entry[] {
  if (detectFormat(file)?.id === 'def') {
    const { components, pins, unitsPerMicron } = parseDef(new Words(file), report);
    const scale = def && unitsPerMicron ? def.unitsPerMicron / unitsPerMicron : 1;
    return [...components, ...pins.map((pin) => ({ ...pin, isPin: true }))].map((entry) => ({
      ...entry,
      at: entry.at && { x: scale * entry.at.x, y: scale * entry.at.y },
    }));
  }
  const { positions } = (/^\s*\{/.test(file.text) ? readPlanJson : readPl)(file, report);
  report.stopIfFailed();
  return positions.map(({ name, x, y, orientation, size }) => ({
    name: name.text,
    at: { x, y },
    orientation,
    size,
  }));
}
