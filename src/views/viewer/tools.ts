/** One fetch brings all the tools that a first visit does without. */
export { Finder } from './Finder';
export { Ruler } from './Ruler';
