import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import { quoteAll } from '../wording';
import type { TaskDraft } from './draft';

/** One of the graphs in a file. Without a name of its own, it goes by its number. */
export interface NamedDraft extends TaskDraft {
  name?: string;
}

/** All graphs run side by side. Each has names of its own, so `src` in two graphs becomes `a.src` and `b.src`. */
export function mergeGraphs(graphs: NamedDraft[], report: Report): TaskDraft {
  if (graphs.length === 1) return graphs[0];
  const owners = new Map<string, NamedDraft>();
  const shared = new Set<string>();
  for (const graph of graphs) {
    for (const { name } of graph.tasks) {
      if ((owners.get(name) ?? graph) !== graph) shared.add(name);
      owners.set(name, graph);
    }
  }
  const haveNames = new Set(graphs.flatMap(({ name }) => name || [])).size === graphs.length;
  const renamed = graphs.map(({ name: own, tasks, precedence }, at) => {
    const rename = (name: string) => (shared.has(name) ? `${haveNames ? own : `g${at + 1}`}.${name}` : name);
    const end = ({ text, place }: Token) => ({ text: rename(text), place });
    return {
      tasks: tasks.map((task) => ({ ...task, name: rename(task.name) })),
      precedence: precedence.map(({ from, to }) => ({ from: end(from), to: end(to) })),
    };
  });
  const tasks = renamed.flatMap((graph) => graph.tasks);
  const clash =
    shared.size > 0 &&
    ` Names that are in several are prefixed with their graph's: ${quoteAll([...shared])}.`;
  const { place } = renamed[1]?.tasks.at(0) ?? tasks.at(0) ?? {};
  if (place) report.warn(place, `The file's ${graphs.length} graphs are scheduled together.${clash || ''}`);
  return { tasks, precedence: renamed.flatMap((graph) => graph.precedence) };
}
