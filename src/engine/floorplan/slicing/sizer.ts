import type { Size } from '../../geometry';
import type { Layout } from '../layout';
import type { Shapes } from '../shapes';
import { blockCurves } from './block-curves';
import { Corners } from './corners';
import { inRows, isOperator, V, type Expression } from './expression';

/** With soft blocks, curves are thinned to this many corners. Those of hard blocks stay short, and are kept whole. */
const MOST_CORNERS = 64;
/** Curves that moves have outdated are cleared away when the store is this many times the size of the live ones. */
const CLEAR_AT = 8;

/**
 * Stockmeyer's sizing: the shape curve of every sub-expression, from the blocks up, and then a shape and a place for
 * every block, from the root down. Only the curves that differ from those last kept are computed.
 */
export class Sizer {
  readonly corners = new Corners();
  /** Per place in the expression, its curve is the corners from `from` up to `to`. */
  readonly from: Int32Array;
  readonly to: Int32Array;

  /** The expression last sized, `from` and `to`, so that a copy is a single call. */
  private readonly state: Int32Array;
  private readonly kept: Int32Array;
  private readonly sized: Int32Array;
  private keptCorners = 0;
  private clearAt = 0;

  /** Where each block's own curve begins, and last, where they end. */
  private readonly blockFrom: Int32Array;
  private readonly mostCorners: number;
  private readonly starts: Int32Array;
  private readonly chosen: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(shapes: Shapes) {
    const { corners } = this;
    const curves = blockCurves(shapes);
    this.blockFrom = new Int32Array(curves.length + 1);
    curves.forEach((curve, block) => {
      corners.reserve(curve.length);
      for (const { width, height, turned } of curve) corners.add(width, height, turned, 0);
      this.blockFrom[block + 1] = corners.used;
    });
    this.mostCorners = shapes.isSoft.includes(1) ? MOST_CORNERS : 0;

    const length = 2 * curves.length - 1;
    this.state = new Int32Array(3 * length);
    this.kept = this.state.slice();
    [this.sized, this.from, this.to] = [0, 1, 2].map((at) =>
      this.state.subarray(at * length, (at + 1) * length),
    );
    [this.starts, this.chosen] = [new Int32Array(length), new Int32Array(length)];
    [this.x, this.y] = [new Float64Array(length), new Float64Array(length)];
    this.renew(inRows(curves.length));
    this.keep();
  }

  /** Brings the curves up to date. A sub-expression with the same tokens in the same places keeps its curve. */
  size(tokens: Expression): void {
    const { corners, sized, from, to, starts, blockFrom, mostCorners } = this;
    let lastChange = -1;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (sized[at] !== token) lastChange = at;
      const start = (starts[at] = isOperator(token) ? starts[starts[at - 1] - 1] : at);
      if (lastChange < start) continue;
      sized[at] = token;
      if (isOperator(token)) {
        const first = starts[at - 1] - 1;
        from[at] = corners.used;
        corners.combine(token, from[first], to[first], from[at - 1], to[at - 1]);
        if (mostCorners > 0) corners.thin(from[at], mostCorners);
        to[at] = corners.used;
      } else {
        from[at] = blockFrom[token];
        to[at] = blockFrom[token + 1];
      }
    }
  }

  /** Shapes and places the blocks of the expression last sized, for one corner of its root's curve. */
  place(rootCorner: number, layout: Layout): void {
    const { sized, starts, chosen, x, y } = this;
    const { width, height, first, second } = this.corners;
    chosen[sized.length - 1] = rootCorner;
    for (let at = sized.length - 1; at >= 0; at--) {
      const token = sized[at];
      const corner = chosen[at];
      if (isOperator(token)) {
        const firstAt = starts[at - 1] - 1;
        chosen[firstAt] = first[corner];
        chosen[at - 1] = second[corner];
        x[firstAt] = x[at];
        y[firstAt] = y[at];
        x[at - 1] = token === V ? x[at] + width[first[corner]] : x[at];
        y[at - 1] = token === V ? y[at] : y[at] + height[first[corner]];
      } else {
        layout.x[token] = x[at];
        layout.y[token] = y[at];
        layout.w[token] = width[corner];
        layout.h[token] = height[corner];
        layout.turned[token] = first[corner];
      }
    }
  }

  /** A copy of the curve at one place in the expression last sized. */
  curveAt(at: number): Size[] {
    const { width, height } = this.corners;
    const from = this.from[at];
    return Array.from({ length: this.to[at] - from }, (_, step) => ({
      width: width[from + step],
      height: height[from + step],
    }));
  }

  keep(): void {
    if (this.corners.used > this.clearAt) this.renew();
    this.kept.set(this.state);
    this.keptCorners = this.corners.used;
  }

  revert(): void {
    this.state.set(this.kept);
    this.corners.used = this.keptCorners;
  }

  private renew(tokens = this.sized.slice()): void {
    const blocks = this.blockFrom.length - 1;
    // No token has this value, so every curve is computed anew.
    this.sized.fill(blocks);
    this.corners.used = this.blockFrom[blocks];
    this.size(tokens);
    this.clearAt = CLEAR_AT * this.corners.used;
  }
}
