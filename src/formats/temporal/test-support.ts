import { Report } from '../diagnostic';
import { parseOperationSizes } from './operations';
import { readTasks } from './read-tasks';

/** Tasks as "name WxHxD", precedences as "from>to", and messages as "line: text". */
export async function readOutline(name: string, text: string, operations = '', table?: string) {
  const report = new Report();
  const sizes = parseOperationSizes(operations) ?? new Map();
  const input = await report.attempt(() => readTasks([{ name, text }], sizes, report, table));
  const { tasks = [], precedence = [] } = input?.graph ?? {};
  return {
    tasks: tasks.map((task) => `${task.name} ${task.w}x${task.h}x${task.duration}`),
    order: precedence.map(({ from, to }) => `${tasks[from].name}>${tasks[to].name}`),
    said: report.diagnostics.map(({ line, message, fix }) => `${line}: ${message} ${fix}`).join('\n'),
    failed: report.failed,
  };
}
