import type { Moment } from '../../../app/bench';
import type { PlacedBlock } from '../../../engine/floorplan/design';
import { Layout } from '../../../engine/floorplan/layout';
import { nearestCode, packsTo } from '../../../engine/floorplan/packing/codings';
import type { ShapedCode } from '../../../engine/floorplan/packing/representation';
import { readCode } from '../../../formats/floorplan/codes/codes';
import type { FloorplanModel, FloorplanTypes } from '../../../jobs/floorplan/spec';

export interface ShownCode {
  code: ShapedCode;
  /** It packs to the plan. */
  exact: boolean;
  /** The plan was not found on it. */
  isReadOff?: boolean;
}

/** The code that the plan of this moment was packed from, if any. */
export function ownCode(
  { model, frame, result }: Moment<FloorplanTypes>,
  plan: PlacedBlock[],
): ShownCode | undefined {
  const { representation } = result ?? frame?.picture ?? {};
  if (!representation) return undefined;
  const data = result
    ? readCode(result.code ?? '', representation, model.design, model.rules).code?.data
    : frame?.picture.code;
  const code = data && { representation, data, layout: Layout.of(plan) };
  // The plan on screen may have been changed by hand since.
  return code && packsTo(code, code.layout, model) ? { code, exact: true } : undefined;
}

/** The B*-tree of any plan, pushed left and down. */
export function readOffCode(model: FloorplanModel, plan: PlacedBlock[]): ShownCode {
  const code = nearestCode('b-star-tree', Layout.of(plan));
  return { code, exact: packsTo(code, code.layout, model), isReadOff: true };
}
