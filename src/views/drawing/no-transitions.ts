/**
 * In the page's build, d3-zoom gets this in place of d3-transition and d3-interpolate. It needs them only for animated
 * zooms, and Kiln starts none: each view turns d3's double click off.
 */
import { selection } from 'd3-selection';

export function interpolateZoom(): never {
  throw new Error('This build cannot animate a zoom.');
}

export function interrupt(): void {}

Object.assign(selection.prototype as object, {
  interrupt(this: unknown) {
    return this;
  },
});
