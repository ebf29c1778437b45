/** Graphviz DOT (https://graphviz.org/doc/info/lang.html), as nodes and directed edges with their attributes. */
import {
  parse,
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type FileRange,
} from '@ts-graphviz/ast';
import type { Report } from '../diagnostic';
import { locator, type Token } from '../locate';
import type { Place, SourceFile } from '../source';

/** Keys are in lower case. */
export type Attributes = Map<string, Token>;

export interface DotGraph {
  nodes: Map<string, { place: Place; attributes: Attributes }>;
  edges: { from: string; to: string; place: Place; attributes: Attributes }[];
}

/** Graphviz shows two backslashes as one, and a name can end in one only so. */
const nameOf = (id: string) => id.replaceAll('\\\\', '\\');

export function readDot(file: SourceFile, report: Report): DotGraph {
  const locate = locator(file);
  const placeOf = (range: FileRange | undefined) =>
    range ? locate(range.start.offset, range.end.offset - range.start.offset) : { file: file.name };
  const root = parseGraph(file, placeOf, report);
  const graph: DotGraph = { nodes: new Map(), edges: [] };

  const attributesOf = (list: (AttributeASTNode | CommentASTNode)[]): [string, Token][] =>
    list.flatMap((item) =>
      item.type === 'Attribute'
        ? [[item.key.value.toLowerCase(), { text: item.value.value, place: placeOf(item.value.location) }]]
        : [],
    );

  function visit(statements: ClusterStatementASTNode[], inherited: Attributes): void {
    const defaults = new Map(inherited);
    const mention = ({ value, location }: { value: string; location?: FileRange }) => {
      const name = nameOf(value);
      const node = graph.nodes.get(name) ?? { place: placeOf(location), attributes: new Map(defaults) };
      graph.nodes.set(name, node);
      return node;
    };
    for (const statement of statements) {
      if (statement.type === 'Subgraph') visit(statement.children, defaults);
      if (statement.type === 'Node' || (statement.type === 'AttributeList' && statement.kind === 'Node')) {
        const target = statement.type === 'Node' ? mention(statement.id).attributes : defaults;
        for (const [key, value] of attributesOf(statement.children)) target.set(key, value);
      }
      if (statement.type !== 'Edge') continue;
      const ends = statement.targets.map((target) =>
        (target.type === 'NodeRef' ? [target] : target.children).map(
          ({ id }) => (mention(id), nameOf(id.value)),
        ),
      );
      const shared = {
        place: placeOf(statement.location),
        attributes: new Map(attributesOf(statement.children)),
      };
      ends.slice(1).forEach((heads, at) => {
        for (const from of ends[at]) for (const to of heads) graph.edges.push({ from, to, ...shared });
      });
    }
  }
  visit(root, new Map());
  return graph;
}

function parseGraph(
  file: SourceFile,
  placeOf: (range: FileRange | undefined) => Place,
  report: Report,
): ClusterStatementASTNode[] {
  let graph;
  try {
    graph = parse(file.text).children.find((child) => child.type === 'Graph');
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: FileRange } };
    if (cause instanceof RangeError)
      report.fail({ file: file.name }, 'Its subgraphs nest too deeply.', 'Flatten them.');
    const found = message.replace(/^Expected .{80,} but (.*) found\.$/s, 'It cannot go on with $1 here.');
    return report.fail(
      placeOf(cause?.location),
      `This is not valid DOT. ${found}`,
      'Write statements as: a -> b [label=x];',
    );
  }
  if (graph?.directed) return graph.children;
  return report.fail(
    placeOf(graph?.location),
    'Expected a directed graph.',
    'Write "digraph", and "->" between nodes.',
  );
}
