/** The line `.generate FAMILY name=value ...`, which stands for a whole circuit in a deck. */
import type { Report } from '../diagnostic';
import type { Place, SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { clockTree } from './clock-tree';
import { admits, presetOf, type Family, type Sizes } from './family';
import { peecBus } from './peec-bus';
import { powerGrid } from './power-grid';

export const FAMILIES: Record<string, Family> = { clock: clockTree, grid: powerGrid, bus: peecBus };

export interface Recipe {
  family: string;
  sizes: Sizes;
}

const GENERATE = /^[ \t]*\.generate\b.*/gim;
const GENERATED_FILE = 'generated-circuit.inc';

/** The few lines that a project keeps. */
export function shortDeck({ family, sizes }: Recipe): string {
  const { title, controls } = FAMILIES[family];
  const settings = Object.entries(sizes).map((pair) => pair.join('='));
  return [title, `.generate ${family} ${settings.join(' ')}`, ...controls, '.end', ''].join('\n');
}

/** Plain SPICE, for any simulator. */
export function fullDeck(recipe: Recipe): string {
  return shortDeck(recipe).replace(GENERATE, () => circuitText(recipe));
}

function circuitText({ family, sizes }: Recipe): string {
  return FAMILIES[family].lines(sizes).join('\n');
}

/** What the files ask to generate, if anything. Throws through the report. */
export function readRecipe(files: SourceFile[], report: Report): Recipe | undefined {
  const found = files.flatMap(({ name, text }) =>
    Array.from(text.matchAll(GENERATE), (match) => ({
      statement: match[0],
      place: { file: name, line: text.slice(0, match.index).split('\n').length },
    })),
  );
  if (found.length > 1)
    report.fail(found[1].place, 'Expected one ".generate" line, found a second.', 'Remove it.');
  return found.length > 0 ? readStatement(found[0].statement, found[0].place, report) : undefined;
}

function readStatement(statement: string, place: Place, report: Report): Recipe {
  const words = Array.from(statement.replace(/[;$].*/, '').matchAll(/[^\s=]+\s*=\s*\S*|\S+/g), (match) => ({
    text: match[0].toLowerCase(),
    at: { ...place, column: match.index + 1, length: match[0].length },
  }));
  const { text: family, at: familyAt } = words.at(1) ?? { ...words[0], text: '' };
  if (!Object.hasOwn(FAMILIES, family)) {
    const fix = `The families are ${quoteAll(Object.keys(FAMILIES))}.`;
    report.fail(familyAt, `Expected a family of circuits, found ${family ? quote(family) : 'nothing'}.`, fix);
  }
  const { settings } = FAMILIES[family];
  const sizes = presetOf(FAMILIES[family], 'small');
  for (const { text, at } of words.slice(2)) {
    const [name, value = ''] = text.split(/\s*=\s*/);
    if (!Object.hasOwn(settings, name))
      report.fail(
        at,
        `Expected a setting, found ${quote(name)}.`,
        `The settings are ${quoteAll(Object.keys(settings))}.`,
      );
    const { least, most, small } = settings[name];
    sizes[name] = Number(value);
    if (!admits(settings[name], sizes[name]))
      report.fail(
        at,
        `Expected a whole number from ${least} to ${most}, found ${quote(value)}.`,
        `Write ${name}=${small}, say.`,
      );
  }
  return { family, sizes };
}

/** The circuit becomes an included file, so that the deck's own lines keep their numbers. */
export function withGenerated(files: SourceFile[], report: Report): SourceFile[] {
  const recipe = readRecipe(files, report);
  if (!recipe) return files;
  return [
    ...files.map(({ name, text }) => ({ name, text: text.replace(GENERATE, `.include ${GENERATED_FILE}`) })),
    { name: GENERATED_FILE, text: circuitText(recipe) },
  ];
}
