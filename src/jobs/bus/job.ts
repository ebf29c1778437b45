import { checkBuses } from '../../engine/bus/checker';
import { routeBuses } from '../../engine/bus/router';
import { busSearch } from '../../engine/bus/search';
import { constraintsOf } from '../../engine/floorplan/design';
import { Layout } from '../../engine/floorplan/layout';
import { sum } from '../../engine/numeric';
import { warnOfOtherLists } from '../../formats/only-file';
import { preparePlan } from '../floorplan/search-job';
import { planRun } from '../floorplan/plan-run';
import type { FloorplanTypes } from '../floorplan/spec';
import type { Job, Run } from '../job';
import { withBuses } from './model';
import { busSpec, type BusModel, type BusTypes } from './spec';

/** Puts a plan outside its outline behind every plan that only lacks buses. */
const OUTSIDE_SCORE = 1e9;

export const busJob: Job<BusTypes> = {
  ...busSpec,
  async prepare(files, options, report) {
    warnOfOtherLists(files, 'bus', report);
    const plan = await preparePlan(files, options, report);
    const model = withBuses(plan.model, files, report);
    const constraints = constraintsOf(model.design, model.rules);
    if (model.buses.length > 0 && constraints.length > 0)
      report.error(
        {},
        `The search for buses cannot keep ${constraints.join(', or ')}.`,
        'Leave that out, or floorplan without buses.',
      );
    const settings = {
      ...plan.settings,
      ...busSearch(model.buses, options.busAreaWeight, plan.settings.strategy),
    };
    return { model, start: () => busRun(model, planRun(model, settings)) };
  },
};

function busRun({ buses, conflicts }: BusModel, run: Run<FloorplanTypes>): Run<BusTypes> {
  return {
    ...run,
    observe() {
      const { metrics, picture } = run.observe();
      const placed = routeBuses(buses, new Layout(picture.layout));
      return { metrics: { ...metrics, assigned: placed.length }, picture: { ...picture, buses: placed } };
    },
    outcome() {
      const { result, score } = run.outcome();
      const routed = routeBuses(buses, Layout.of(result.blocks));
      const reasons = checkBuses(buses, result.blocks, routed).map(({ bus, reason }) => ({
        bus,
        reason: conflicts.find((conflict) => conflict.buses.includes(bus))?.reason ?? reason,
      }));
      const unassigned = reasons.map(({ bus }) => bus);
      const placed = routed.filter(({ name }) => !unassigned.includes(name));
      return {
        score: result.legal ? score : OUTSIDE_SCORE * (1 + score),
        result: {
          ...result,
          legal: result.legal && unassigned.length === 0,
          buses: placed,
          unassigned,
          reasons,
          busArea: sum(placed.map(({ w, h }) => w * h)),
        },
      };
    },
  };
}
