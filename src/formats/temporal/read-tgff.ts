/** TGFF task graphs. A task names a type, and a table gives each type its time, and perhaps its size. */
import type { Report } from '../diagnostic';
import { Fault, readEach, unexpected } from '../fault';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import type { TaskDraft } from './draft';
import { mergeGraphs } from './merge';
import { ANY_OTHER, type OperationSize, type OperationSizes } from './operations';
import { isGraph, readTgffBlocks, type TgffBlock } from './tgff-syntax';
import {
  chooseTables,
  durationIn,
  footprintIn,
  isSizeColumn,
  type TypeTable,
  type Values,
} from './tgff-tables';

interface TypedTask {
  name: Token;
  type: Token;
  attributes: Values;
}

type Tables = { times?: TypeTable; sides?: TypeTable };

/** With no sizes, a device of W × H is that many processors. */
const UNIT = { w: 1, h: 1, duration: 1 };

export function readTgff(
  file: SourceFile,
  sizes: OperationSizes,
  choice: string | undefined,
  report: Report,
): TaskDraft {
  const { blocks, settings } = readTgffBlocks(file, report);
  const unused = [...settings];
  const graphs = blocks.filter(isGraph).map((block) => readGraph(block, unused, report));
  report.stopIfFailed();
  const typed = graphs.flatMap(({ tasks }) => tasks);
  if (typed.length === 0)
    report.fail(
      { file: file.name },
      'There is no TASK line.',
      'Write a graph as: @TASK_GRAPH 0 { TASK a TYPE 0 }',
    );
  const tables = chooseTables(blocks, [...new Set(typed.map(({ type }) => type.text))], choice, report);
  report.stopIfFailed();

  const lacking = new Set<string>();
  const drafts = graphs.map((graph) => {
    const tasks: TaskDraft['tasks'] = [];
    readEach(graph.tasks, report, (task) => {
      const operation = `type${task.type.text}`.toLowerCase();
      const given = sizes.get(operation) ?? sizeInFile(task, tables);
      const size = { ...(sizes.get(ANY_OTHER) ?? UNIT) };
      for (const key of ['w', 'h', 'duration'] as const) {
        if (!given[key] && !sizes.has(ANY_OTHER))
          lacking.add({ w: 'width', h: 'height', duration: 'duration' }[key]);
        size[key] = given[key] ?? size[key];
      }
      tasks.push({ name: task.name.text, place: task.name.place, ...size, rotatable: true, operation });
    });
    return { ...graph, tasks };
  });
  report.stopIfFailed();
  sayWhatWasTaken(tables, blocks, report);
  if (lacking.size > 0) {
    const message = `The file gives tasks no ${[...lacking].join(' or ')}, so 1 is taken.`;
    report.warn(
      typed[0].name.place,
      message,
      'Give others in the option "operations", as type0=4x2x3,*=2x2x1.',
    );
  }
  if (unused.length > 0) {
    const words = [...new Set(unused.map(({ text }) => text.toUpperCase()))].join(', ');
    report.warn(unused[0].place, `Each task runs once, and no deadline is checked. Not used: ${words}.`);
  }
  return mergeGraphs(drafts, report);
}

/** Adds to `unused` the keywords that it passes over. */
function readGraph({ title, lines }: TgffBlock, unused: Token[], report: Report) {
  const tasks: TypedTask[] = [];
  const precedence: TaskDraft['precedence'] = [];
  readEach(lines, report, (words) => {
    const [keyword, name, ...rest] = words;
    const fields: Values = new Map();
    for (let at = 0; at + 1 < rest.length; at += 2) fields.set(rest[at].text.toLowerCase(), rest[at + 1]);
    const take = (key: string, usage: string) => {
      const value = fields.get(key);
      fields.delete(key);
      if (value) return value;
      throw unexpected(
        { ...keyword, text: '' },
        `${key.toUpperCase()} and its value`,
        `Write the line as: ${usage}`,
      );
    };
    if (/^task$/i.test(keyword.text)) {
      tasks.push({ name, type: take('type', 'TASK a TYPE 0'), attributes: fields });
      for (const [key, { place }] of fields) if (!isSizeColumn(key)) unused.push({ text: key, place });
    } else if (/^arc$/i.test(keyword.text)) {
      const [from, to] = ['from', 'to'].map((end) => take(end, 'ARC x FROM a TO b TYPE 0'));
      precedence.push({ from, to });
    } else if (fields.has('type')) {
      throw unexpected(keyword, 'TASK or ARC', 'Correct the keyword.');
    } else unused.push(keyword);
  });
  return { name: title.text.replace(/^\S+ (?=\d+$)/, 'g').replaceAll(' ', '_'), tasks, precedence };
}

/** A task's own attributes outrank its type's. */
function sizeInFile({ type, attributes }: TypedTask, { times, sides }: Tables): Partial<OperationSize> {
  const rowIn = ({ title, types }: TypeTable) => {
    const row = types.get(type.text);
    if (row) return row;
    const message = `The table ${quote(title.text)} has no valid row for type ${type.text}.`;
    throw new Fault(type.place, message, 'Add one, or choose another table.');
  };
  return {
    ...footprintIn(new Map([...(sides ? rowIn(sides) : []), ...attributes])),
    duration: durationIn(attributes) ?? (times && durationIn(rowIn(times), times.time)),
  };
}

function sayWhatWasTaken({ times, sides }: Tables, blocks: TgffBlock[], report: Report): void {
  const others = blocks
    .filter((block) => !isGraph(block) && block.title !== times?.title && block.title !== sides?.title)
    .map(({ title }) => title);
  const sentences = [
    times && `Durations are the ${times.time} of the table ${quote(times.title.text)}.`,
    sides && `Sizes are those of the table ${quote(sides.title.text)}.`,
    others.length > 0 && `Tables not used: ${quoteAll(others.map(({ text }) => text))}.`,
  ];
  const title = times?.title ?? sides?.title ?? others.at(0);
  const fix = others.length > 0 ? 'The option "TGFF table" chooses the table of durations.' : undefined;
  if (title) report.warn(title.place, sentences.filter(Boolean).join(' '), fix);
}
