/** A TGFF file has a table for each processor or link. This chooses the one that gives each type of task its size. */
import { parseNumber } from '../decimal';
import type { Report } from '../diagnostic';
import { requirePositive, unexpected } from '../fault';
import type { Token } from '../locate';
import { quote, quoteAll } from '../wording';
import type { OperationSize } from './operations';
import type { TgffBlock } from './tgff-syntax';

/** Values by the names of their columns. */
export type Values = Map<string, Token>;

export interface TypeTable {
  title: Token;
  columns: string[];
  /** The first valid version of each type. */
  types: Map<string, Values>;
  /** The column of durations. */
  time?: string;
}

const TIME =
  /^((exec(ution)?|task|run|comp(utation)?|proc(essing)?)[_-]?)?(time|cycles)$|^(duration|latency|wcet|delay)$/;
const SIDES = { w: /^((task_)?width|w|columns)$/, h: /^((task_)?height|h|rows)$/, area: /^(task_)?area$/ };
/** The types of these tables are those of arcs. TGFF writes them with no column of versions. */
const OF_ARCS = /^(comm|trans|link|arc|bus|edge|wir)/i;

/** The table of durations, and the one of footprints. `choice` is as "CORE 1", or with a column "CORE 1:time". */
export function chooseTables(
  blocks: TgffBlock[],
  types: string[],
  choice: string | undefined,
  report: Report,
) {
  const tables = blocks.filter(({ columns }) => columns).map((block) => readTypes(block, report));
  const isForArcs = ({ title, columns }: TypeTable) =>
    OF_ARCS.test(title.text) && !columns.includes('version');
  const ofTasks = tables.filter((table) => !isForArcs(table));
  const timed = ofTasks.filter(({ time }) => time);
  const hasAll = (table: TypeTable) => types.every((type) => table.types.has(type));
  const times = choice ? named(choice, tables, report) : (timed.find(hasAll) ?? timed.at(0));
  const hasSides = ({ columns }: TypeTable) =>
    Object.values(SIDES).some((side) => columns.some((name) => side.test(name)));
  const sides =
    times && hasSides(times)
      ? times
      : ofTasks.find((table) => !table.time && hasSides(table) && hasAll(table));
  return { times, sides };
}

export function durationIn(values: Values, column?: string): number | undefined {
  return numberIn(values, (name) => (column ? name === column : TIME.test(name)));
}

/** An area alone is a square. */
export function footprintIn(values: Values): Partial<OperationSize> {
  const [w, h, area] = Object.values(SIDES).map((side) => numberIn(values, (name) => side.test(name)));
  if (!area) return { w, h };
  return { w: w ?? (h ? area / h : Math.sqrt(area)), h: h ?? (w ? area / w : Math.sqrt(area)) };
}

export const isSizeColumn = (name: string) => [TIME, ...Object.values(SIDES)].some((form) => form.test(name));

function numberIn(values: Values, isWanted: (name: string) => boolean): number | undefined {
  const [name, token] = [...values].find(([each]) => isWanted(each)) ?? [];
  if (!token) return undefined;
  const value = parseNumber(token.text);
  if (value === undefined)
    throw unexpected(token, `a number for ${name}`, 'Use a decimal point, and no unit.');
  return requirePositive(value, token, name ?? '');
}

function readTypes({ title, columns = [], lines }: TgffBlock, report: Report): TypeTable {
  const types = new Map<string, Values>();
  const time = columns.find((name) => TIME.test(name));
  for (const words of lines) {
    if (time && words.length !== columns.length) {
      const message = `Expected ${columns.length} values, found ${words.length}.`;
      report.error(words[0].place, message, `Give one for each of: ${columns.join(' ')}`);
    }
    const values = new Map(words.map((word, at) => [columns[at] ?? '', word]));
    const isValid = parseNumber(values.get('valid')?.text ?? '1') !== 0;
    if (isValid && !types.has(words[0].text)) types.set(words[0].text, values);
  }
  return { title, columns, types, time };
}

function named(choice: string, tables: TypeTable[], report: Report): TypeTable {
  const plain = (text: string) => text.toLowerCase().replace(/[@\s]/g, '');
  const [title, column] = plain(choice).split(':');
  const table = tables.find((each) => plain(each.title.text) === title);
  const origin = { option: 'tgffTable' };
  if (!table) {
    const titles = quoteAll(tables.map((each) => each.title.text)) || 'none';
    return report.fail(origin, `There is no table ${quote(choice)}.`, `The file has ${titles}.`);
  }
  const time = column ? table.columns.find((name) => name === column) : table.time;
  if (time) return { ...table, time };
  const fix = `Name one of ${quoteAll(table.columns.slice(1))}, as in "${table.title.text}:${table.columns.at(-1)}".`;
  return report.fail(
    origin,
    `The table ${quote(table.title.text)} has no column ${column ? quote(column) : 'of times'}.`,
    fix,
  );
}
