type Span = [number, number];

/** A span of no length puts everything in the middle. */
function carry(value: number, [from, to]: Span, [start, end]: Span): number {
  const share = from === to ? 0.5 : (value - from) / (to - from);
  return start * (1 - share) + end * share;
}

/** From values to pixels and back. d3-scale would bring its colours and dates into each bench's first load. */
export function scaleOf(domain: Span, range: Span, log = false) {
  const [warp, unwarp] = log ? [Math.log, Math.exp] : [Number, Number];
  const warped: Span = [warp(domain[0]), warp(domain[1])];
  return {
    position: (value: number) => carry(warp(value), warped, range),
    valueAt: (position: number) => unwarp(carry(position, range, warped)),
  };
}
