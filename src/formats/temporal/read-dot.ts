/** Data-flow graphs in DOT, as the ExPRESS benchmarks and the CGRA tools CGRA-ME, OpenCGRA and GenMap write them. */
import { parseNumber } from '../decimal';
import type { Report } from '../diagnostic';
import { readEach, requirePositive } from '../fault';
import { readDot, type Attributes, type DotGraph } from '../graph/dot';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quoteAll } from '../wording';
import type { TaskDraft } from './draft';
import { loopCarriedEdges } from './loop-edges';
import { mergeGraphs, type NamedDraft } from './merge';
import { isKnown, sizeOf, type OperationSizes } from './operations';

const OPCODES = ['op', 'opcode', 'op_code', 'operation', 'optype', 'op_type'];
const SIZES = ['w', 'h', 'duration'] as const;

export function readTaskDot(file: SourceFile, sizes: OperationSizes, report: Report): TaskDraft {
  const graphs = readDot(file, report);
  warnOfUnknown(graphs, sizes, report);
  const drafts = graphs.map((graph) => readGraph(graph, sizes, report));
  return mergeGraphs(drafts, report);
}

function readGraph(graph: DotGraph, sizes: OperationSizes, report: Report): NamedDraft {
  const nodes = [...graph.nodes].map(([name, node]) => ({
    name,
    ...node,
    operation: operationOf(name, node.attributes),
  }));
  const tasks: TaskDraft['tasks'] = [];
  readEach(nodes, report, ({ name, place, attributes, operation }) => {
    const size = { ...sizeOf(operation, sizes) };
    for (const key of SIZES) {
      const given = attributes.get(key);
      if (given) size[key] = requirePositive(parseNumber(given.text) ?? 0, given, key);
    }
    tasks.push({ name, place, ...size, rotatable: true, operation });
  });
  const isProgram = nodes.some(({ attributes, operation }) => opcodeOf(attributes) ?? operation === 'phi');
  const carried = loopCarriedEdges(graph, isProgram ? nodes.map(({ operation }) => operation) : undefined);
  const [first] = carried;
  if (carried.size > 0) {
    const edges = quoteAll([...carried].map(({ from, to }) => `${from} -> ${to}`));
    const message = `One pass of the loop is scheduled. Edges taken to feed the next pass are left out: ${edges}.`;
    report.warn(first.place, message, 'To choose others, mark them [distance=1].');
  }
  const precedence = graph.edges
    .filter((edge) => !carried.has(edge))
    .map(({ from, to, place }) => ({ from: { text: from, place }, to: { text: to, place } }));
  return { name: graph.name, tasks, precedence };
}

function opcodeOf(attributes: Attributes): string | undefined {
  return OPCODES.map((key) => attributes.get(key)?.text).find(Boolean);
}

/** From "MULT", "add_3", "(7) fmul" or "%5 = sdiv i32 %a, %b". */
function operationOf(name: string, attributes: Attributes): string {
  const [type, label] = ['type', 'label'].map((key) => attributes.get(key)?.text);
  const isTerminal = /^(input|output|const)/i.test(type ?? '');
  return (opcodeOf(attributes) ?? (isTerminal ? type : label) ?? type ?? name)
    .replace('\\N', name)
    .trim()
    .toLowerCase()
    .replace(/^\(?\d+[):]\s*(?=\S)/, '')
    .replace(/^\{?\s*%\S+ = (\w+)[^]*/, '$1')
    .replace(/(?<=.)[\s_-]*\d+$/, '')
    .replace(/[,=\s]+/g, '_')
    .replace(/^\*$/, 'mul')
    .replace(/^\/$/, 'div');
}

function warnOfUnknown(graphs: DotGraph[], sizes: OperationSizes, report: Report): void {
  const unknown: Token[] = graphs.flatMap(({ nodes }) =>
    [...nodes].flatMap(([name, { place, attributes }]) => {
      const text = operationOf(name, attributes);
      return isKnown(text, sizes) || SIZES.every((key) => attributes.has(key)) ? [] : [{ text, place }];
    }),
  );
  if (unknown.length === 0) return;
  const [{ text, place }] = unknown;
  const { w, h, duration } = sizeOf(text, sizes);
  const names = quoteAll([...new Set(unknown.map((each) => each.text))]);
  report.warn(
    place,
    `Operations that are not known are taken as ${w} × ${h} for ${duration} cycle: ${names}.`,
    `Give their sizes in the option "operations", as ${text}=8x8x3, or *=8x8x3 for all.`,
  );
}
