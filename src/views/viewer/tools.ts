/** One fetch brings all the tools that a first visit does without. */
export { ColourKey } from './ColourKey';
export { Finder } from './Finder';
export { Ruler } from './Ruler';
