/** Places all the text of a picture, for the canvas and the SVG writer alike. No two labels overlap. */
import { centreOf, overlapArea } from '../engine/geometry';
import { groundOf } from './ground';
import { hexOf, inkOn, rgbOf } from './ink';
import { wishesOf, type Spot, type Wish } from './label-spots';
import type { Mark } from './marks';
import type { Sight } from './sight';

export interface Label extends Spot {
  item?: number;
  ink: string;
  /** The colour beneath, where something crosses the label and has to be knocked out. */
  halo?: string;
  opacity?: number;
}

/** By label: the spot that it has, the one that it would rather have, and for how many frames it has wanted that. */
export type Memory = Map<string, { held: number; wanted: number; frames: number }>;

export const HALO_WIDTH = 4;
/** In a moving picture, a label takes a better spot once that has been the best for so many frames. */
const PATIENCE = 20;

/** `marks` are those that are seen. `memory`, which is updated, keeps labels still from frame to frame. */
export function placeLabels(sight: Sight, marks: Mark[], textScale = 1, memory?: Memory): Label[] {
  const wishes = wishesOf(sight, marks, textScale).sort(byRank);
  if (wishes.length === 0) return [];
  const ground = groundOf(sight, marks);
  const earlier = new Map(memory);
  memory?.clear();
  const labels: Label[] = [];
  for (const { mark, layer, name, item, spots } of wishes) {
    const isText = mark.kind === 'text';
    const [natural] = spots();
    if (!natural) continue;
    // What lies beneath the label's own fill is hidden, and crosses nothing.
    const floor = !isText && mark.fill ? layer : ground.at(centreOf(natural), isText && !mark.offset).layer;
    const isFree = (spot: Spot) => !labels.some((label) => overlapArea(label, spot) > 0);
    const tried: Spot[] = [];
    let [best, least] = [-1, Infinity];
    const key = `${item} ${name}`;
    const before = memory?.has(key) ? undefined : earlier.get(key);
    for (const spot of spots()) {
      tried.push(spot);
      const covered = spot.cost < least ? ground.covered(spot, floor) : 0;
      const cost = spot.cost + (covered && 1 + 2 * covered);
      if (cost < least && isFree(spot)) [best, least] = [tried.length - 1, cost];
      if (least === 0 && tried.length > (before?.held ?? 0)) break;
    }
    if (best < 0) continue;
    const frames = before?.wanted === best ? before.frames + 1 : 0;
    const stays = before && frames < PATIENCE && before.held < tried.length && isFree(tried[before.held]);
    const held = stays ? before.held : best;
    if (!memory?.has(key)) memory?.set(key, { held, wanted: best, frames: held === best ? 0 : frames });

    const spot = tried[held];
    const crossed = ground.covered(spot, floor);
    // A strip across a name is knocked out, but a veil over all of it becomes its ground.
    const { colour } = ground.at(centreOf(spot), isText && !mark.offset, crossed < 1 ? floor : undefined);
    const inks = isText && mark.fill && mark.fill !== 'ink' ? [mark.fill] : (['ink', 'paper'] as const);
    labels.push({
      ...spot,
      item,
      ink: hexOf(inkOn(colour, inks.map(sight.paint).map(rgbOf))),
      halo: crossed > 0 && marks[floor]?.kind !== 'dot' ? hexOf(colour) : undefined,
      opacity: isText ? mark.opacity : undefined,
    });
  }
  return labels;
}

/** Texts go before names, which have more room to give way. Of two boxes, the one on top goes first. */
function byRank(a: Wish, b: Wish): number {
  const order = ({ mark, layer }: Wish) => (mark.kind === 'text' ? layer - 2 ** 31 : -layer);
  return (b.mark.priority ?? 0) - (a.mark.priority ?? 0) || order(a) - order(b);
}
