/** Graphviz DOT (https://graphviz.org/doc/info/lang.html), as nodes and directed edges with their attributes. */
import {
  parse,
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type FileRange,
  type GraphASTNode,
} from '@ts-graphviz/ast';
import type { Report } from '../diagnostic';
import { locator, type Token } from '../locate';
import type { Place, SourceFile } from '../source';
import { splitGraphs } from './split-graphs';

/** Keys are in lower case. */
export type Attributes = Map<string, Token>;

export interface DotEdge {
  from: string;
  to: string;
  place: Place;
  attributes: Attributes;
}

export interface DotGraph {
  name?: string;
  nodes: Map<string, { place: Place; attributes: Attributes }>;
  edges: DotEdge[];
}

type PlaceOf = (range: FileRange | undefined) => Place;

const MAX_LENGTH = 10e6;
/** The parser's own limit is too low for 5,000 tasks. A statement with an attribute takes 5 to 8. */
const MAX_SYNTAX_NODES = 500_000;

/** Graphviz shows two backslashes as one, and a name can end in one only so. */
const nameOf = (id: string) => id.replaceAll('\\\\', '\\');

/** Every graph in the file, and at least one. */
export function readDot(file: SourceFile, report: Report): DotGraph[] {
  if (file.text.length > MAX_LENGTH) refuseSize(file, report);
  const locate = locator(file);
  return splitGraphs(file.text).map(({ start, end }) => {
    const placeOf: PlaceOf = (range) =>
      range ? locate(start + range.start.offset, range.end.offset - range.start.offset) : { file: file.name };
    return flatten(parseGraph({ ...file, text: file.text.slice(start, end) }, placeOf, report), placeOf);
  });
}

function refuseSize({ name }: SourceFile, report: Report): never {
  return report.fail(
    { file: name },
    'The graph is too large: the limit is 10 MB, and about 50,000 statements.',
    'Merge some nodes.',
  );
}

function flatten(root: GraphASTNode, placeOf: PlaceOf): DotGraph {
  const graph: DotGraph = { name: root.id?.value, nodes: new Map(), edges: [] };

  const attributesOf = (list: (AttributeASTNode | CommentASTNode)[]): [string, Token][] =>
    list.flatMap((item) =>
      item.type === 'Attribute'
        ? [[item.key.value.toLowerCase(), { text: item.value.value, place: placeOf(item.value.location) }]]
        : [],
    );

  function visit(statements: ClusterStatementASTNode[], ofNodes: Attributes, ofEdges: Attributes): void {
    const [defaults, edgeDefaults] = [new Map(ofNodes), new Map(ofEdges)];
    const mention = ({ value, location }: { value: string; location?: FileRange }) => {
      const name = nameOf(value);
      const node = graph.nodes.get(name) ?? { place: placeOf(location), attributes: new Map(defaults) };
      graph.nodes.set(name, node);
      return node;
    };
    for (const statement of statements) {
      if (statement.type === 'Subgraph') visit(statement.children, defaults, edgeDefaults);
      if (statement.type === 'AttributeList' && statement.kind === 'Edge')
        for (const [key, value] of attributesOf(statement.children)) edgeDefaults.set(key, value);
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
        attributes: new Map([...edgeDefaults, ...attributesOf(statement.children)]),
      };
      ends.slice(1).forEach((heads, at) => {
        for (const from of ends[at]) for (const to of heads) graph.edges.push({ from, to, ...shared });
      });
    }
  }
  visit(root.children, new Map(), new Map());
  return graph;
}

function parseGraph(file: SourceFile, placeOf: PlaceOf, report: Report): GraphASTNode {
  let graph;
  try {
    graph = parse(file.text, { maxASTNodes: MAX_SYNTAX_NODES }).children.find(
      (child) => child.type === 'Graph',
    );
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: FileRange } };
    if (cause instanceof RangeError)
      report.fail({ file: file.name }, 'Its subgraphs nest too deeply.', 'Flatten them.');
    if (message.includes('exceeds maximum allowed (')) refuseSize(file, report);
    const found = message.replace(/^Expected .{80,} but (.*) found\.$/s, 'It cannot go on with $1 here.');
    return report.fail(
      placeOf(cause?.location),
      `This is not valid DOT. ${found}`,
      'Write statements as: a -> b [label=x];',
    );
  }
  if (graph?.directed) return graph;
  return report.fail(
    placeOf(graph?.location),
    'Expected a directed graph.',
    'Write "digraph", and "->" between nodes.',
  );
}
