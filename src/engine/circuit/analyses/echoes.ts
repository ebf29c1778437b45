/** A corner in a wave comes back after each line's delay, and the steps must meet it there too. */

/** Corners are followed through this many lines, and this many are kept waiting. */
const MOST_BOUNCES = 12;
const MOST_WAITING = 64;

/** `nextCorner` is called at each corner, with a time just after it. */
export function withEchoes(nextCorner: (time: number) => number, delays: number[]): (time: number) => number {
  if (delays.length === 0) return nextCorner;
  const distinct = [...new Set(delays)];
  let waiting = [{ time: 0, bounces: 0 }];
  return (now) => {
    const passed = waiting.filter(({ time, bounces }) => time <= now && bounces < MOST_BOUNCES);
    const echoes = passed.flatMap(({ time, bounces }) =>
      distinct.map((delay) => ({ time: time + delay, bounces: bounces + 1 })),
    );
    waiting = [{ time: nextCorner(now), bounces: 0 }, ...waiting, ...echoes]
      .filter(({ time }) => time > now)
      .sort((a, b) => a.time - b.time || a.bounces - b.bounces)
      .filter(({ time }, at, sorted) => at === 0 || time > sorted[at - 1].time)
      .slice(0, MOST_WAITING);
    return waiting.at(0)?.time ?? Infinity;
  };
}
