import type { Design, Rules } from '../../engine/floorplan/design';
import type { RepresentationName } from '../../engine/floorplan/packing/representation';
import type { Place } from '../../formats/source';
import type { JobSpec } from '../job';
import { floorplanOptions, type FloorplanOptions } from './options';
import { floorplanResult, type FloorplanResult } from './result';
import { findingsOf, floorplanFigures, planFigures } from './summary';

export { floorplanResult, planFigures, type FloorplanResult };

export interface FloorplanModel {
  design: Design;
  rules: Rules;
  /** Where each block is declared. */
  places: Place[];
  /** 1 minimises area alone, 0 wirelength alone. */
  areaShare: number;
  /** In its place: α · area + (1 - α) · wirelength is minimised, in the input's own units. */
  alpha?: number;
}

export interface FloorplanPicture {
  /** The data of a `Layout`. */
  layout: Float64Array<ArrayBuffer>;
  /** The `Code` that packs to it, if the search works on one. */
  representation?: RepresentationName;
  code?: Int32Array<ArrayBuffer>;
}

export interface FloorplanTypes {
  options: FloorplanOptions;
  model: FloorplanModel;
  picture: FloorplanPicture;
  result: FloorplanResult;
}

export const floorplanSpec: JobSpec<FloorplanTypes> = {
  command: 'floorplan',
  description: 'Place blocks without overlap, for least area or wirelength',
  options: floorplanOptions,
  figures: floorplanFigures,
  faults: (result) => findingsOf(result).map(({ text }) => text),
  findings: findingsOf,
  // The job adds them. A first visit to the page does without.
  exports: [],
};
