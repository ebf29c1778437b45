/** Verifies and measures a schedule in plain code. It shares only the model with the solvers. */
import { sum } from '../numeric';
import { totalVolume, type PlacedTask, type TaskGraph, type TemporalRules } from './tasks';

export interface TemporalViolation {
  kind: 'overlap' | 'precedence' | 'outside' | 'shape';
  tasks: string[];
}

export interface ScheduleFigures {
  legal: boolean;
  width: number;
  height: number;
  time: number;
  deadSpace: number;
  wirelength: number;
  /** In clock cycles. */
  reconfiguration: number;
  communication: number;
  violations: TemporalViolation[];
}

const MAX_VIOLATIONS = 100;
const ROUNDING = 1 + 1e-10;

/** Whether a stretch that ends at `end` is over by `start`. */
const endsBy = (end: number, start: number) => end <= start * ROUNDING;

export function checkSchedule(graph: TaskGraph, rules: TemporalRules, placed: PlacedTask[]): ScheduleFigures {
  const violations = findViolations(graph, rules, placed);
  const width = Math.max(...placed.map(({ x, w }) => x + w));
  const height = Math.max(...placed.map(({ y, h }) => y + h));
  const time = Math.max(...placed.map(({ t, duration }) => t + duration));
  const span = (centres: number[]) => Math.max(...centres) - Math.min(...centres);
  const lengthOf = (net: PlacedTask[]) =>
    span(net.map(({ x, w }) => x + w / 2)) + span(net.map(({ y, h }) => y + h / 2));
  return {
    legal: violations.length === 0,
    width,
    height,
    time,
    deadSpace: 1 - totalVolume(graph.tasks) / (width * height * time),
    wirelength: sum(graph.nets.map((net) => lengthOf(net.map((task) => placed[task])))),
    reconfiguration: rules.reconfigurationCycles * sum(placed.map(({ w }) => w)),
    communication:
      rules.communicationCycles * sum(graph.precedence.map(({ from, columns }) => columns ?? placed[from].w)),
    violations: violations.slice(0, MAX_VIOLATIONS),
  };
}

function findViolations(
  { tasks, precedence }: TaskGraph,
  rules: TemporalRules,
  placed: PlacedTask[],
): TemporalViolation[] {
  const found: TemporalViolation[] = [];
  const report = (kind: TemporalViolation['kind'], ...culprits: PlacedTask[]) =>
    found.push({ kind, tasks: culprits.map(({ name }) => name) });
  const { width = Infinity, height = Infinity } = rules.device ?? {};
  tasks.forEach((task, index) => {
    const a = placed[index];
    const turned = task.rotatable && rules.rotation && a.w === task.h && a.h === task.w;
    if (a.duration !== task.duration || !(turned || (a.w === task.w && a.h === task.h))) report('shape', a);
    if (!(Math.min(a.x, a.y, a.t) >= 0 && endsBy(a.x + a.w, width) && endsBy(a.y + a.h, height)))
      report('outside', a);
    for (const b of found.length < MAX_VIOLATIONS ? placed.slice(0, index) : []) {
      if (!isBefore(a, b) && !isBefore(b, a)) report('overlap', b, a);
    }
  });
  for (const { from, to } of precedence) {
    if (!endsBy(placed[from].t + placed[from].duration, placed[to].t))
      report('precedence', placed[from], placed[to]);
  }
  return found;
}

function isBefore(a: PlacedTask, b: PlacedTask): boolean {
  return endsBy(a.x + a.w, b.x) || endsBy(a.y + a.h, b.y) || endsBy(a.t + a.duration, b.t);
}
