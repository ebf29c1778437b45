import { anyLine, type FamilyFormat } from '../format';
import { hasHeaderLine, type TableSpec } from '../table/columns';

export const TASK_LIMIT = { most: 5000, of: 'tasks' };

export const TASK_TABLE: TableSpec<
  'name' | 'width' | 'height' | 'duration' | 'after' | 'operation' | 'rotatable' | 'x' | 'y' | 'start'
> = {
  columns: {
    name: { aliases: ['name', 'task', 'taskname', 'module', 'id'] },
    width: { aliases: ['width', 'w', 'columns'], numeric: true },
    height: { aliases: ['height', 'h', 'rows'], numeric: true },
    duration: { aliases: ['duration', 'time', 'cycles', 'latency', 'executiontime'], numeric: true },
    after: { aliases: ['after', 'predecessors', 'dependson', 'depends', 'needs'] },
    operation: { aliases: ['operation', 'op', 'type', 'kind'] },
    rotatable: { aliases: ['rotatable', 'rotate'] },
    // An exported schedule has these, and opens again as its tasks.
    x: { aliases: ['x'] },
    y: { aliases: ['y'] },
    start: { aliases: ['t', 'start'] },
  },
  isHeader: (keys) => keys.includes('name') && keys.includes('duration'),
  limit: TASK_LIMIT,
  example: 'name,width,height,duration,after',
};

export const TASK_FORMATS: FamilyFormat<'tasks', 'task-json' | 'task-csv' | 'tgff'>[] = [
  {
    id: 'tgff',
    label: 'Task graphs (TGFF)',
    extensions: ['tgff'],
    family: 'tasks',
    role: 'main',
    matches: anyLine(/^@(HYPERPERIOD\s|\w+\s+\d+\s*\{)/i),
  },
  {
    id: 'task-json',
    label: 'Tasks (JSON)',
    extensions: [],
    family: 'tasks',
    role: 'main',
    matches: (lines, { text }) => lines[0]?.startsWith('{') && /"tasks"\s*:/.test(text),
  },
  {
    id: 'task-csv',
    label: 'Task table (CSV)',
    extensions: [],
    family: 'tasks',
    role: 'main',
    matches: (lines) => hasHeaderLine(lines, TASK_TABLE),
  },
];
