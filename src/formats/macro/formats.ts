/** The rows of the detection table for mixed-size designs. Their `.aux`, `.nets`, `.wts` and `.pl` are among the floorplan's. */
import { anyLine, type FamilyFormat } from '../format';

export const LAYOUT_FORMATS: FamilyFormat<
  'layout',
  'nodes' | 'scl' | 'shapes' | 'def' | 'lef' | 'macro-constraints'
>[] = [
  {
    id: 'nodes',
    label: 'Bookshelf nodes',
    extensions: ['nodes', 'node'],
    family: 'layout',
    role: 'main',
    matches: anyLine(/^NumNodes\s*:|^\w+\s+nodes\s+[\d.]+$/i),
  },
  {
    id: 'shapes',
    label: 'Bookshelf shapes',
    extensions: ['shapes'],
    family: 'layout',
    role: 'companion',
    matches: anyLine(/^NumNonRect/i),
  },
  {
    id: 'scl',
    label: 'Bookshelf rows',
    extensions: ['scl'],
    family: 'layout',
    role: 'companion',
    matches: anyLine(/^CoreRow\s+Horizontal/i),
  },
  {
    id: 'def',
    label: 'DEF',
    holdsPlan: true,
    extensions: ['def'],
    family: 'layout',
    role: 'main',
    matches: anyLine(/^(DESIGN\s+\S+\s*;|DIEAREA\s+\()/i),
  },
  {
    id: 'lef',
    label: 'LEF',
    extensions: ['lef', 'tlef'],
    family: 'layout',
    role: 'companion',
    many: true,
    matches: anyLine(/^(MACRO|SITE)\s+\S+$/i),
  },
  {
    id: 'macro-constraints',
    label: 'Macro constraints (JSON)',
    extensions: [],
    family: 'layout',
    role: 'companion',
    matches: (lines, { text }) =>
      lines[0]?.startsWith('{') && /"(blockages|regions|clusters|pinned)"\s*:/.test(text),
  },
];
