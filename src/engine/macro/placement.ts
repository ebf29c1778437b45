import type { PlacedBlock } from '../floorplan/design';
import { isQuarterTurn, ORIENTATIONS, turnOffset, type Orientation, type Rect } from '../geometry';
import { partOf, withHalo, type MixedDesign } from './design';

/** Where every component is now, by its centre, with sizes and pin offsets as it is turned. */
export class Placement {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly w: Float64Array;
  readonly h: Float64Array;
  /** Indices into `ORIENTATIONS`. */
  readonly orientation: Uint8Array;
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  /** Component c has the pins `pins[firstPin[c]]` up to `pins[firstPin[c + 1]]`. */
  readonly firstPin: Int32Array;
  readonly pins: Int32Array;
  readonly netOf: Int32Array;

  /** What the input does not place begins in the middle. */
  constructor(readonly design: MixedDesign) {
    const { components, nets, core } = design;
    const count = components.length;
    [this.x, this.y, this.w, this.h] = [0, 1, 2, 3].map(() => new Float64Array(count));
    this.orientation = new Uint8Array(count);
    this.dx = nets.dx.slice();
    this.dy = nets.dy.slice();
    this.netOf = new Int32Array(nets.component.length);
    for (let net = 0; net + 1 < nets.first.length; net++)
      this.netOf.fill(net, nets.first[net], nets.first[net + 1]);
    const first = (this.firstPin = new Int32Array(count + 1));
    for (const component of nets.component) first[component + 1]++;
    for (let at = 0; at < count; at++) first[at + 1] += first[at];
    const next = first.slice();
    this.pins = new Int32Array(nets.component.length);
    nets.component.forEach((component, pin) => (this.pins[next[component]++] = pin));
    components.forEach(({ at, orientation }, index) => {
      this.orient(index, orientation);
      this.x[index] = at ? at.x + this.w[index] / 2 : core.x + core.w / 2;
      this.y[index] = at ? at.y + this.h[index] / 2 : core.y + core.h / 2;
    });
  }

  orient(component: number, orientation: Orientation): void {
    const { nets, components } = this.design;
    const { w, h } = components[component];
    const turned = isQuarterTurn(orientation);
    const { alongX, alongY } = AXES[(this.orientation[component] = ORIENTATIONS.indexOf(orientation))];
    this.w[component] = turned ? h : w;
    this.h[component] = turned ? w : h;
    for (let at = this.firstPin[component]; at < this.firstPin[component + 1]; at++) {
      const pin = this.pins[at];
      this.dx[pin] = nets.dx[pin] * alongX.x + nets.dy[pin] * alongY.x;
      this.dy[pin] = nets.dx[pin] * alongX.y + nets.dy[pin] * alongY.y;
    }
  }

  orientationOf(component: number): Orientation {
    return ORIENTATIONS[this.orientation[component]];
  }

  pinCount(component: number): number {
    return this.firstPin[component + 1] - this.firstPin[component];
  }

  box(component: number): Rect {
    const [w, h] = [this.w[component], this.h[component]];
    return { x: this.x[component] - w / 2, y: this.y[component] - h / 2, w, h };
  }

  /** Notches, blockages, and the components that `stays`, with their halos. */
  obstacles(stays: (component: number) => boolean): Rect[] {
    const { notches, blockages, components } = this.design;
    const solid = components.flatMap((component, index) => {
      if (component.kind === 'pad' || !stays(index)) return [];
      const [box, orientation] = [this.box(index), this.orientationOf(index)];
      const parts = component.parts?.map((part) => partOf(box, part, orientation)) ?? [box];
      return parts.map((part) => withHalo(part, component, orientation));
    });
    return [...notches, ...blockages, ...solid];
  }

  netLength(net: number): number {
    const { first, component } = this.design.nets;
    const { x, y, dx, dy } = this;
    let left = Infinity;
    let right = -Infinity;
    let bottom = Infinity;
    let top = -Infinity;
    for (let pin = first[net], end = first[net + 1]; pin < end; pin++) {
      const px = x[component[pin]] + dx[pin];
      const py = y[component[pin]] + dy[pin];
      if (px < left) left = px;
      if (px > right) right = px;
      if (py < bottom) bottom = py;
      if (py > top) top = py;
    }
    return right - left + top - bottom;
  }

  hpwl(): number {
    let total = 0;
    for (let net = 0, count = this.design.nets.first.length - 1; net < count; net++)
      total += this.netLength(net);
    return total;
  }

  /** Every macro and cell. What is fixed is exactly where the input has it. */
  blocks(): PlacedBlock[] {
    const tidy = (value: number) => Number(value.toPrecision(12));
    return this.design.components.flatMap(({ name, kind, fixed, at }, index) => {
      if (kind === 'pad') return [];
      const { x, y, w, h } = this.box(index);
      const corner = fixed && at ? at : { x: tidy(x), y: tidy(y) };
      return [{ name, x: corner.x, y: corner.y, w, h, orientation: this.orientationOf(index) }];
    });
  }
}

const AXES = ORIENTATIONS.map((orientation) => ({
  alongX: turnOffset({ dx: 1, dy: 0 }, orientation),
  alongY: turnOffset({ dx: 0, dy: 1 }, orientation),
}));

/** The orientation that is this one mirrored left to right, top to bottom, or both. */
export function mirrored(orientation: Orientation, flipX: boolean, flipY: boolean): Orientation {
  const { alongX, alongY } = AXES[ORIENTATIONS.indexOf(orientation)];
  const [signX, signY] = [flipX ? -1 : 1, flipY ? -1 : 1];
  const found = AXES.findIndex(
    (other) =>
      other.alongX.x === signX * alongX.x &&
      other.alongY.x === signX * alongY.x &&
      other.alongX.y === signY * alongX.y &&
      other.alongY.y === signY * alongY.y,
  );
  return ORIENTATIONS[found];
}
