/** One fetch brings all that the inspector's buttons need. */
export { swapBlocks } from '../../../engine/floorplan/hand-edits';
export { keepPlan } from '../keep-plan';
export { withTurns } from './draft';
