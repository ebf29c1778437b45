/** Blocks are blue and wires orange, on the plan and in the bars alike. */
import type { Box, Dot, Line, Mark } from '../marks';
import { tinted } from '../quiet-blocks';

const LINE = { kind: 'line' as const, points: [] };

export const PLAN_LOOKS = {
  onPath: tinted('series0', 'On the path'),
  wire: { ...LINE, stroke: 'series1', width: 2, arrow: true, meaning: 'Its wires' },
  flipFlop: { kind: 'dot', x: 0, y: 0, radius: 3, fill: 'ink', stroke: 'paper', meaning: 'Flip-flop' },
  otherWire: { ...LINE, stroke: 'series1', width: 0.8, opacity: 0.4, meaning: 'Other wires' },
} satisfies Record<string, Box | Line | Dot>;

export const BAR_LOOKS = {
  block: { ...tinted('series0', 'Block'), opacity: 0.45 },
  wire: { ...tinted('series1', 'Wire'), opacity: 0.6 },
  slack: { ...tinted('paper', 'Slack'), opacity: 1, stroke: 'faint' },
  flipFlop: { ...LINE, stroke: 'ink', width: 2, upright: true, meaning: 'Flip-flop' },
} satisfies Record<string, Box | Line>;

export const PLAN_KEY: Mark[] = Object.values(PLAN_LOOKS);
export const BAR_KEY: Mark[] = Object.values(BAR_LOOKS);
