/** Sets the figures that a file states of itself beside the measured ones. */
import type { Course } from '../../engine/floorplan/design';
import type { ClaimEntry, Contents } from '../../formats/floorplan/contents';
import { courseFigures } from '../../formats/floorplan/course-figures';
import { digitsOf } from '../../formats/floorplan/last-digit';
import type { Claim } from '../given';
import { byOtherRules } from './other-rules';
import type { FloorplanModel, FloorplanResult } from './spec';

/** Programs that reckon in single precision print digits that they do not have. */
const SINGLE_PRECISION = 2 ** -23;
/** As a share of the plan's side: positions with few decimals excuse no false claim. */
const MOST_BLUR = 1e-4;

/** `lastDigit` is that of the plan's positions. A cost is judged only if the model has its α. */
export function judgeClaims(
  { claims = [], rule }: Contents,
  model: FloorplanModel,
  result: FloorplanResult,
  lastDigit: number,
): Claim[] {
  const { design, alpha } = model;
  const course = rule && courseFigures(rule, design, result.blocks, alpha);
  // How far the rounding of the positions can move each figure.
  const side = Math.min(2 * lastDigit, MOST_BLUR * Math.max(result.width, result.height));
  const wire = 2 * side * design.nets.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const area = side * (result.width + result.height);
  const share = area / (result.width * result.height);
  const blurs = {
    width: side,
    height: side,
    hpwl: wire,
    weightedHpwl: wire,
    area,
    cost: area + wire,
    aspect: share,
    deadSpace: share,
  };

  return claims.flatMap((claim) => {
    const { figure, value: claimed } = claim;
    const isWire = figure === 'hpwl' || figure === 'weightedHpwl';
    const measured =
      course && figure !== 'deadSpace' ? course[isWire ? 'wirelength' : figure] : result[figure];
    if (measured === undefined || !Number.isFinite(measured) || (figure === 'cost' && alpha === undefined))
      return [];
    const name = course && isWire && result.weightedHpwl !== undefined ? 'weightedHpwl' : figure;
    const fits = (value: number) => agrees(claim, value, blurs[figure]);
    const others = fits(measured)
      ? []
      : byOtherRules(figure, model, result, course?.area ?? result.width * result.height);
    const other = others.find(([, value]) => fits(value));
    const wording = [
      rule && ruleOf(rule, figure, measured !== result[name]),
      other && `the claim is the figure ${other[0]}`,
    ]
      .filter(Boolean)
      .join('; ');
    return {
      figure: name,
      claimed,
      measured,
      agrees: fits(measured),
      ...(wording && { rule: wording }),
    };
  });
}

/** The claim is the measure, rounded or cut off at its last digit: 11 and 12 both agree with 11.5, and 11.0 does not. */
function agrees({ figure, value, text }: ClaimEntry, measured: number, blur: number): boolean {
  const { power } = digitsOf(text);
  const isRatio = figure === 'aspect' || figure === 'deadSpace';
  const step = isRatio && power === 0 ? 1e-3 : 10 ** power;
  const noise = blur + Math.abs(measured) * (Number.isInteger(value) ? 1e-13 : SINGLE_PRECISION);
  const excess = value - measured;
  return Math.abs(excess) <= step / 2 + noise || (excess < 0 && -excess < step * (1 - 1e-6) + blur);
}

function ruleOf(course: Course, figure: ClaimEntry['figure'], differs: boolean): string | undefined {
  if (figure === 'aspect') return 'width / height';
  if (figure === 'cost') return 'α · area + (1 − α) · wirelength';
  if (figure !== 'hpwl') return differs ? 'from the origin' : undefined;
  if (course === 'nthu') return 'between block centres, rounded down';
  return differs ? 'between block centres' : undefined;
}
