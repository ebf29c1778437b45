import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { Layout } from '../../engine/floorplan/layout';
import { withParked } from '../../engine/floorplan/parking';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';
import type { OptionValues } from '../../jobs/options';

/** Those of any bench that places blocks, whatever its options. */
type PlanTypes = Omit<FloorplanTypes, 'options'> & { options: OptionValues };

/** The blocks' places at a moment, the missing ones parked; nothing until the first frame arrives. */
export function usePlan({ model, frame, result }: Moment<PlanTypes>): PlacedBlock[] | undefined {
  const blocks = result?.blocks;
  const layout = frame?.picture.layout;
  return useMemo(
    () =>
      blocks
        ? withParked(model.design, model.rules, blocks)
        : layout && new Layout(layout).toPlan(model.design),
    [blocks, layout, model],
  );
}
