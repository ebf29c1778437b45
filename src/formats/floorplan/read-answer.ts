/** Reads someone's plan for a known problem. What is wrong with the plan is no error, but a matter for the verdict. */
import type { Course, Design, PlacedBlock } from '../../engine/floorplan/design';
import type { Violation } from '../../engine/floorplan/violations';
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import { extensionOf, type SourceFile } from '../source';
import { convertLength } from '../table/units';
import { quote, quoteAll } from '../wording';
import type { PositionEntry } from './contents';
import { FLOORPLAN_FORMATS, type FloorplanFormatId } from './formats';
import { roundingOf, type Rounding } from './last-digit';
import { withoutFillers, type Part } from './parts';
import { fitsBlock, placementOf, positionsIn } from './placement';
import type { Problem } from './read-problem';
import { READERS } from './readers';
import { trial } from './trial';

/** Other programs print about six digits. */
const PAD_ROUNDING = 1e-5;

export interface Answer {
  /** Those that are placed, in the design's order. */
  blocks: PlacedBlock[];
  /** Of names: the rest is the checker's. */
  violations: Violation[];
  /** In the design's unit. */
  rounding: Rounding;
}

/** Throws through the report. */
export function readAnswerFile(file: SourceFile, design: Design, report: Report): Part {
  const { course } = design;
  const place = { file: file.name };
  if (file.text.trim() === '') report.fail(place, 'The file is empty.', 'Check that the program wrote it.');
  const found = detectFormat(file);
  const hasEnding = found?.extensions.includes(extensionOf(file.name));
  if (found?.family === 'floorplan' && !found.holdsPlan && hasEnding)
    report.fail(
      place,
      `Expected a plan, found ${found.label}.`,
      'Give it with the problem, or leave it out.',
    );
  // A result that has lost its head looks like a HotSpot floorplan.
  const isSure =
    found?.family === 'floorplan' &&
    found.holdsPlan &&
    (found.id !== 'flp' || hasEnding || !course || readsAsFlp(file, design));
  const id = isSure ? found.id : resultFormOf(course, file);
  const part = {
    ...READERS[id](file, report),
    file,
    format: FLOORPLAN_FORMATS.filter((each) => each.id === id)[0],
  };
  report.stopIfFailed();
  if (part.positions.length === 0) report.fail(place, 'The file places no block.', 'Check that it is whole.');
  return part;
}

function readsAsFlp(file: SourceFile, design: Design): boolean {
  const positions = trial((own) => READERS.flp(file, own).positions);
  return positions !== undefined && sizesFit(positions, design);
}

/** Most of the sizes that are given are those of their blocks, which shows that the columns are read rightly. */
function sizesFit(positions: PositionEntry[], design: Design): boolean {
  const blocks = new Map(design.blocks.map((block) => [block.name, block]));
  const fits = positions.flatMap((entry) => {
    const block = blocks.get(entry.name.text);
    return block ? !entry.size || fitsBlock(block, placementOf(block, entry), true) : [];
  });
  return 2 * fits.filter(Boolean).length > fits.length;
}

function resultFormOf(course: Course | undefined, { name }: SourceFile): FloorplanFormatId {
  if (extensionOf(name) === 'json') return 'plan-json';
  if (course === 'ntu' || course === 'nycu' || course === 'iccad') return `${course}-result`;
  return course ? 'nthu-result' : 'pl';
}

export function resolveAnswer({ design, padNames }: Problem, given: Part, report: Report): Answer {
  const part = withoutFillers(given, design.blocks, report);
  if (part.presumedForm && !sizesFit(part.positions, design))
    report.fail(
      part.positions[0].name.place,
      `Read as ${part.presumedForm}, most lines do not fit the blocks, and the head does not tell what they are.`,
      'Write the result in the course’s form.',
    );
  const blocks = new Map(design.blocks.map((block) => [block.name, block]));
  const pads = new Map(design.pads.map((pad) => [pad.name, pad]));
  const ofBlocks = part.positions.filter(({ name }) => blocks.has(name.text));
  const { lastDigit: written, share } = roundingOf(ofBlocks, part.file.text);
  const lastDigit = part.unit && design.unit ? convertLength(written, part.unit, design.unit) : written;
  const placed = new Map<string, PlacedBlock>();
  const violations: Violation[] = [];
  const [movedPads, shapeless]: PositionEntry[][] = [[], []];
  for (const entry of positionsIn(design.unit, part, report)) {
    const { name, x, y, size } = entry;
    const [block, pad] = [blocks.get(name.text), pads.get(name.text)];
    if (block) {
      const { w, h, orientation } = placementOf(block, entry);
      if (placed.has(block.name))
        violations.push({ kind: 'repeated', blocks: [block.name], at: { x, y, w, h } });
      else placed.set(block.name, { name: block.name, x, y, w, h, orientation });
      if (!size && block.soft && block.soft.maxAspect > block.soft.minAspect) shapeless.push(entry);
    } else if (pad) {
      if (Math.hypot(pad.x - x, pad.y - y) > PAD_ROUNDING * Math.hypot(x, y) + lastDigit)
        movedPads.push(entry);
    } else if (!padNames.has(name.text)) {
      const at = { x, y, w: size?.width ?? 0, h: size?.height ?? 0 };
      violations.push({ kind: 'unknown', blocks: [name.text], at });
    }
  }
  const warn = (entries: PositionEntry[], message: string, fix: string) =>
    entries.length > 0 &&
    report.warn(entries[0].name.place, `${message}: ${quoteAll(entries.map(({ name }) => name.text))}.`, fix);
  warn(
    movedPads,
    `Pads that ${quote(part.file.name)} moves stay where the problem has them`,
    'Leave them out.',
  );
  warn(
    shapeless,
    'Soft blocks with no size are judged in their squarest shape',
    'Give each its width and height.',
  );
  const plan = design.blocks.flatMap(
    ({ name, fixed, placement }) => placed.get(name) ?? (fixed && placement ? { name, ...placement } : []),
  );
  return {
    blocks: plan,
    violations,
    rounding: { lastDigit: isGridOf(design, lastDigit) ? 0 : lastDigit, share },
  };
}

/** Rounding to a decimal or two keeps blocks apart whose sides are whole numbers. */
function isGridOf({ blocks }: Design, lastDigit: number): boolean {
  const isWhole = blocks.every(
    ({ width, height, soft }) => !soft && Number.isInteger(width) && Number.isInteger(height),
  );
  return isWhole && lastDigit > 0.005 && lastDigit < 1;
}
