import type { Size } from '../../geometry';
import { geometricMix, indices } from '../../numeric';
import { Layout } from '../layout';
import type { Shapes } from '../shapes';

export interface BlockShape extends Size {
  turned: number;
}

/** Shapes tried for a soft block, in equal ratios of width. Odd, so that a range such as 1:3 to 3:1 includes the square. */
const SOFT_SAMPLES = 33;

/** Each block's shape curve: its shapes from the narrowest to the flattest, less any that another one fits within. */
export function blockCurves(shapes: Shapes): BlockShape[][] {
  const layout = Layout.empty(shapes.area.length);
  return indices(layout.count).map((block) => {
    const samples = shapes.isSoft[block] ? SOFT_SAMPLES : 1;
    const sample = (turned: number, step: number): BlockShape => {
      const shape = 2 * block + turned;
      const share = step / Math.max(1, samples - 1);
      shapes.assign(
        layout,
        block,
        turned,
        geometricMix(shapes.minWidth[shape], shapes.maxWidth[shape], share),
      );
      return { width: layout.w[block], height: layout.h[block], turned };
    };
    const all = [0, 1]
      .filter((turned) => shapes.allows(block, turned))
      .flatMap((turned) => indices(samples).map((step) => sample(turned, step)))
      .sort((a, b) => a.width - b.width || a.height - b.height);
    const curve = all.slice(0, 1);
    for (const shape of all) if (shape.height < curve[curve.length - 1].height) curve.push(shape);
    return curve;
  });
}
