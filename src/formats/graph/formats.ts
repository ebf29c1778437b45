import { anyLine, type FamilyFormat } from '../format';

export const GRAPH_FORMATS: FamilyFormat<'graph', 'dot'>[] = [
  {
    id: 'dot',
    label: 'Graph (DOT)',
    extensions: ['dot', 'gv'],
    family: 'graph',
    role: 'main',
    matches: anyLine(/(^|\*\/\s*)(strict\s+)?digraph\b[^=]*(\{|$)/i),
  },
];
