import { sum } from '../../engine/numeric';
import type { Drawing } from '../marks';
import { CHAIN_HEIGHT, drawChain, formatShare, type LinkScene } from './chain';
import { drawFirstStage, STAGE_HEIGHT } from './first-stage';

export const LINK_HEIGHT = CHAIN_HEIGHT + STAGE_HEIGHT;

/** The whole link over the timing of its first stage, `width` pixels wide. */
export function drawLink(scene: LinkScene, width: number): Drawing {
  return {
    bounds: { x: 0, y: 0, w: width, h: LINK_HEIGHT },
    marks: [
      ...drawChain(scene, width, LINK_HEIGHT),
      ...drawFirstStage(scene.link, scene.ghz, width, STAGE_HEIGHT),
    ],
  };
}

export function describeLosses({ link, losses, reliable }: LinkScene): string {
  const [early, late] = (['early', 'late'] as const).map((side) => sum(losses.map((loss) => loss[side])));
  const tooEarly = link.element === 'latch' ? `${formatShare(early)} too early, ` : '';
  return `${reliable ? 'Reliable' : 'Not reliable'}. Bits lost: ${tooEarly}${formatShare(late)} too late.`;
}
