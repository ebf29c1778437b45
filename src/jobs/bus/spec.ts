import * as z from 'zod/mini';
import { drawBusPlan } from '../../drawing/bus/buses';
import { writeSvg } from '../../drawing/svg';
import type { Bus, PlacedBus } from '../../engine/bus/buses';
import { formatNumber } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import { floorplanExports } from '../floorplan/exports';
import { searchOptions } from '../floorplan/options';
import {
  floorplanResult,
  floorplanSpec,
  planFigures,
  type FloorplanModel,
  type FloorplanPicture,
} from '../floorplan/spec';
import type { JobSpec } from '../job';
import { numberOption } from '../options';

const busOptions = z.extend(searchOptions, {
  busAreaWeight: numberOption(0.1, [z.gte(0), z.lte(100)], {
    label: 'Bus area cost',
    help: 'What a unit of bus area costs, in units of chip area. More gives shorter buses.',
    unit: '×',
  }),
});

const number = z.number();

export const busResult = z.extend(floorplanResult, {
  buses: z.array(
    z.object({
      name: z.string(),
      x: number,
      y: number,
      w: number,
      h: number,
      direction: z.enum(['horizontal', 'vertical']),
    }),
  ),
  unassigned: z.array(z.string()),
  reasons: z.array(z.object({ bus: z.string(), reason: z.string() })),
  busArea: number,
});

export interface BusModel extends FloorplanModel {
  buses: Bus[];
  /** Why a bus may be impossible, where that is known before the search. */
  conflicts: { buses: string[]; reason: string }[];
}

export interface BusTypes {
  options: z.infer<typeof busOptions>;
  model: BusModel;
  picture: FloorplanPicture & { buses: PlacedBus[] };
  result: z.infer<typeof busResult>;
}

export const busSpec: JobSpec<BusTypes> = {
  command: 'bus',
  description: 'Place blocks so that straight buses pass through them',
  options: busOptions,
  figures: (result) => [
    {
      label: 'Buses assigned',
      value: `${result.buses.length} of ${result.buses.length + result.unassigned.length}`,
      help: 'Those that run straight through all their blocks, clear of other buses.',
    },
    {
      label: 'Bus area',
      value: formatNumber(result.busArea),
      help: 'Width times length, summed over the assigned buses, in the units of the blocks.',
    },
    ...planFigures(result),
    ...effortFigures(result),
  ],
  details: ({ buses }) =>
    buses.map(({ name, direction, x, y, w, h }) => ({
      label: `Bus ${name}`,
      value: `${direction}, ${formatNumber(w)} × ${formatNumber(h)} at ${formatNumber(x)}, ${formatNumber(y)}`,
    })),
  faults: (result) => [
    ...floorplanSpec.faults(result),
    ...result.reasons.map(({ bus, reason }) => `Bus ${bus} is not assigned: ${reason}.`),
  ],
  exports: [
    ...floorplanExports.filter(({ extension }) => extension !== 'svg'),
    {
      extension: 'svg',
      label: 'SVG',
      write: (model, { blocks, buses }) => writeSvg(model.design.name, drawBusPlan(model, blocks, buses)),
    },
  ],
};
