import type { PlanFigures } from '../../engine/floorplan/checker';
import { constraintsOf, outlineFor, totalArea, type Design } from '../../engine/floorplan/design';
import { findObstacles, type Obstacle } from '../../engine/floorplan/feasibility';
import type { Toolkit } from '../../engine/floorplan/search';
import type { Size } from '../../engine/geometry';
import type { Report } from '../../formats/diagnostic';
import { loadDesign } from '../../formats/floorplan/load-design';
import { formatNumber, formatPercent } from '../../formats/numbers';
import type { Place, SourceFile } from '../../formats/source';
import { parseLimit, parseRange, parseSize } from '../size-option';
import type { PlanOptions } from './options';
import type { FloorplanModel } from './spec';

const DEFAULT_WHITESPACE = 0.1;
const OBSTACLES_LISTED = 10;

type ModelOptions = PlanOptions & { alpha?: number };

/** Reads a design, and reports whatever makes a legal plan impossible. */
export async function readModel(
  files: SourceFile[],
  options: ModelOptions,
  report: Report,
): Promise<FloorplanModel> {
  const { design, places } = await loadDesign(files, report);
  const model = modelOf(design, places, options, report);
  for (const obstacle of findObstacles(design, model.rules).slice(0, OBSTACLES_LISTED))
    explain(obstacle, model, report);
  return model;
}

/** The design under the rules that it and the options set, whether or not a plan can keep them. */
export function modelOf(
  design: Design,
  places: Place[],
  options: ModelOptions,
  report: Report,
): FloorplanModel {
  const { whitespace = 0, alpha } = options;
  if (whitespace > 1) {
    const message = `A whitespace of ${whitespace} means ${Math.round(100 * whitespace)}%.`;
    report.warn({ option: 'whitespace' }, message, `If you meant ${whitespace}%, write ${whitespace}%.`);
  }
  const outline = chooseOutline(design, options);
  const limit = parseLimit(options.outline ?? '');
  const aspectRange =
    options.aspectRange === undefined ? design.aspectRange : parseRange(options.aspectRange);
  const rules = {
    outline,
    ...(limit && { limit }),
    ...(aspectRange && { aspectRange }),
    pads: options.pads,
    pins: options.pins,
    rotation: options.rotate,
  };
  const areaShare = chooseAreaShare(design, outline, options, report);
  return { design, places, rules, areaShare, ...(alpha !== undefined && { alpha }) };
}

/** The fields of a result that follow from the model and the checker's figures. */
export function modelFields(
  { design: { unit, course }, rules, alpha }: FloorplanModel,
  figures: Omit<PlanFigures, 'legal'>,
) {
  const { outline = null, limit, aspectRange } = rules;
  const area = figures.width * figures.height;
  const wirelength = figures.weightedHpwl ?? figures.hpwl;
  return {
    ...(unit && { unit }),
    ...(course && { course }),
    area,
    outline,
    ...(limit && { limit }),
    ...(aspectRange && { aspectRange }),
    ...(alpha !== undefined && { alpha, cost: alpha * area + (1 - alpha) * wirelength }),
  };
}

/** What a search needs for the model's constraints or its alpha, if it has any. Reports those that cannot be kept. */
export async function toolkitFor(model: FloorplanModel, report: Report): Promise<Toolkit | undefined> {
  if (constraintsOf(model.design, model.rules).length === 0 && model.alpha === undefined) return undefined;
  return (await import('./constraints')).prepareConstraints(model, report);
}

function chooseOutline(design: Design, { outline, whitespace, aspect }: PlanOptions): Size | undefined {
  if (outline !== undefined) return parseSize(outline);
  if (whitespace === undefined && aspect === undefined) return design.outline;
  return outlineFor(totalArea(design), whitespace ?? DEFAULT_WHITESPACE, aspect ?? 1);
}

function chooseAreaShare(
  design: Design,
  outline: Size | undefined,
  { objective, areaWeight, alpha }: ModelOptions,
  report: Report,
): number {
  if (alpha !== undefined && objective !== 'auto')
    report.warn({ option: 'objective' }, 'Alpha sets the cost, so this has no effect.');
  if (design.nets.length > 0)
    return { auto: outline ? 0 : 1, area: 1, wirelength: 0, mix: areaWeight }[objective];
  if (objective === 'wirelength' || objective === 'mix') {
    report.warn({ option: 'objective' }, 'The design has no nets, so area is minimised.');
  }
  return 1;
}

function explain(obstacle: Obstacle, { design, places, rules }: FloorplanModel, report: Report): void {
  const size = ({ width, height }: Size) => `${formatNumber(width)} × ${formatNumber(height)}`;
  const { width, height } = rules.limit ?? {};
  const limit =
    (width ?? height) && `a ${width ? 'width' : 'height'} of ${formatNumber(width ?? height ?? 0)}`;
  const outline = rules.outline ? `the ${size(rules.outline)} outline` : limit || 'the first quadrant';
  if (obstacle.kind === 'area') {
    const { needed, available } = obstacle;
    const message = `The blocks cover ${formatNumber(needed)}, but ${outline} holds only ${formatNumber(available)}.`;
    return report.error({}, message, `Enlarge it by more than ${formatPercent(needed / available - 1, 1)}.`);
  }
  const block = design.blocks[obstacle.block];
  const fault = (message: string, fix: string) => report.error(places[obstacle.block], message, fix);
  switch (obstacle.kind) {
    case 'too-large':
      return fault(
        `Block ${block.name} (${size(block)}) cannot fit in ${block.region ? `its region, within ${outline}` : outline}${block.soft ? ' in any allowed shape' : ''}.`,
        obstacle.fitsTurned
          ? 'It would fit turned: allow rotation.'
          : block.region || limit
            ? 'Give it more room.'
            : 'Add whitespace or change the aspect.',
      );
    case 'fixed-outside':
      return fault(
        `Block ${block.name} is fixed outside ${outline}.`,
        'Move it, free it, or enlarge the outline.',
      );
    case 'fixed-shape':
      return fault(
        `Block ${block.name} is fixed in a shape that it cannot take.`,
        'Correct its size, or free it.',
      );
    case 'fixed-overlap':
      return fault(
        `The fixed blocks ${block.name} and ${design.blocks[obstacle.other].name} overlap.`,
        'Move or free one of them.',
      );
  }
}
