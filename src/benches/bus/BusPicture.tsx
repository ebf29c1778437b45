import type { PictureProps } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import { BUS_KEY, drawBusPlan, OUTLINE_KEY } from '../../drawing/bus/buses';
import { drawNets } from '../../drawing/floorplan/plan';
import { countOf } from '../../formats/numbers';
import type { BusTypes } from '../../jobs/bus/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { ColourKey } from '../../views/viewer/ColourKey';
import { usePlan } from '../floorplan/use-plan';

const WITH_OUTLINE = [...BUS_KEY, ...OUTLINE_KEY];

export function BusPicture(props: PictureProps<BusTypes>) {
  const { model, frame, result, compact } = props;
  const plan = usePlan(props);
  const picking = usePicking();
  if (!plan) return null;
  const placed = result?.buses ?? frame?.picture.buses ?? [];
  const inFocus = picking.hovered === undefined ? picking.selected : [picking.hovered];
  const { bounds, marks } = drawBusPlan(model, plan, placed, inFocus);
  const nets = picking.selected.flatMap((block) =>
    plan[block] ? drawNets(model.design, model.rules, plan, block) : [],
  );
  return (
    <div className="pane">
      <DrawingView
        label={`Floorplan of ${countOf(plan.length, 'block')} with buses`}
        drawing={{ bounds, marks: [...marks, ...nets] }}
        picking={picking}
        compact={compact}
        margin={compact ? 8 : 16}
      />
      {!compact && <ColourKey marks={model.rules.outline ? WITH_OUTLINE : BUS_KEY} />}
    </div>
  );
}
