/** The curves along which channels are drawn. */
import { boundsOf, centreOf, type Point, type Rect } from '../../engine/geometry';
import { clamp } from '../../engine/numeric';
import type { PipelinedChannel } from '../../engine/throughput/checker';

/** How far a curve's middle lies from the straight line: relative to its length, and at most to the plan's side. */
const BOW = { ofLength: 0.17, ofSide: 0.18 };

export interface Route extends PipelinedChannel {
  channel: number;
  /** The point a share of the way along. */
  at: (share: number) => Point;
  /** Half the side of an element. */
  radius: number;
}

/**
 * All bow to one hand, so that a loop looks like one even where its blocks stand in a row. That hand is the outside of
 * the `stressed` cycle. They end short of the names.
 */
export function routeChannels(
  plan: Rect[],
  channels: PipelinedChannel[],
  shown: number[],
  stressed: number[],
): Route[] {
  const turning = stressed.reduce((total, channel) => {
    const [a, b] = [channels[channel].from, channels[channel].to].map((block) => centreOf(plan[block]));
    return total + a.x * b.y - a.y * b.x;
  }, 0);
  const side = Math.sqrt(plan.reduce((total, { w, h }) => total + w * h, 0));
  const radius = side / (70 + 4 * Math.sqrt(plan.length));
  const hand = turning < -1e-9 * side * side ? -1 : 1;
  const die = boundsOf(plan);
  return shown.map((channel) => {
    const { from, to } = channels[channel];
    const [start, end] = [centreOf(plan[from]), centreOf(plan[to])];
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const length = Math.hypot(dx, dy);
    const clearance = ({ w, h }: Rect) => 0.22 * Math.min(w / Math.abs(dx), h / Math.abs(dy));
    const [first, last] = [clearance(plan[from]), 1 - clearance(plan[to])];
    const aside = hand * Math.min(BOW.ofLength, (BOW.ofSide * side) / length);
    const middle = { x: start.x + dx / 2, y: start.y + dy / 2 };
    const bow = {
      x: clamp(middle.x + aside * dy, die.x + radius, die.x + die.w - radius) - middle.x,
      y: clamp(middle.y - aside * dx, die.y + radius, die.y + die.h - radius) - middle.y,
    };
    const curved = (share: number) => {
      const along = first + share * (last - first);
      const out = 4 * along * (1 - along);
      return { x: start.x + along * dx + out * bow.x, y: start.y + along * dy + out * bow.y };
    };
    const underName = (share: number) => ({
      x: start.x + (share - 0.5) * 0.5 * plan[from].w,
      y: start.y - 0.3 * plan[from].h,
    });
    return { ...channels[channel], channel, radius, at: length > 0 ? curved : underName };
  });
}
