import type { Element, Model } from '../circuit';
import type { Card } from '../models';
import type { FullSettings } from '../settings';

export type Semiconductor = Extract<Element, { kind: 'diode' | 'bjt' | 'mosfet' }>;

/** What a semiconductor device may ask for while it is being built. */
export interface Site {
  readonly settings: FullSettings;
  /** The index of the element being built. */
  readonly element: number;
  card(model: Model): Card;
  /** A new node of the element's own, which it joins to `outer`. */
  innerNode(outer: number, label: string): number;
  /** The node behind a series resistance: `node` itself when there is none. */
  behind(node: number, ohms: number, label: string): number;
}
