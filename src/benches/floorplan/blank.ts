import type { FloorplanModel } from '../../jobs/floorplan/spec';

export const SKETCH_VIEW = { sketch: true, tool: 'draw', sheet: '30x20', grid: 1, nets: true };

/** What no file can describe: a design without blocks. */
export const EMPTY_MODEL: FloorplanModel = {
  design: { name: 'design', blocks: [], pads: [], nets: [] },
  rules: { pads: 'fixed', pins: 'offset', rotation: true },
  places: [],
  areaShare: 1,
};
