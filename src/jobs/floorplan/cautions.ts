/** Warnings of what a verdict rests on, where that may not be what was meant. */
import type { Size } from '../../engine/geometry';
import type { Report } from '../../formats/diagnostic';
import type { ClaimEntry } from '../../formats/floorplan/contents';
import type { Part } from '../../formats/floorplan/parts';
import type { Problem } from '../../formats/floorplan/read-problem';
import { formatSize } from '../../formats/lengths';
import { quote } from '../../formats/wording';
import type { FloorplanOptions } from './options';
import type { FloorplanModel } from './spec';

export function warnOfOutline(
  { design, rules }: FloorplanModel,
  { outline, whitespace }: FloorplanOptions,
  report: Report,
): void {
  if (outline !== undefined) return;
  if (design.outline && rules.outline) {
    const size = ({ width, height }: Size) => formatSize(width, height, design.unit);
    if (size(design.outline) === size(rules.outline)) return;
    const message = `The plan is judged in an outline of ${size(rules.outline)}, and not in the problem’s own of ${size(design.outline)}.`;
    const option = whitespace === undefined ? 'aspect' : 'whitespace';
    report.warn({ option }, message, 'Give neither whitespace nor aspect to keep that one.');
  } else if (!rules.outline && (design.course === 'nthu' || design.course === 'nthu-pads')) {
    const message =
      'No outline is checked: this course sets it by a dead space ratio, which its files do not give.';
    report.warn({ option: 'whitespace' }, message, 'Give the ratio, as in --whitespace 0.15.');
  }
}

/** Any other file that holds a placement, or may be a damaged one, could be the plan that was meant. */
export function warnOfPassedOver({ passedOver }: Problem, judged: string, report: Report): void {
  for (const { file, reason, fix } of passedOver)
    report.warn(
      { file },
      `The plan is taken from ${quote(judged)}, and not from ${quote(file)}, which ${reason}.`,
      fix,
    );
}

/** The claims, less those that need wires which the problem's files do not give. */
export function measurableClaims(
  { claims = [], file }: Part,
  { lacksPads }: Problem,
  { design, alpha = 1 }: FloorplanModel,
  report: Report,
): ClaimEntry[] {
  const isWire = ({ figure }: ClaimEntry) => figure === 'hpwl' || figure === 'weightedHpwl';
  const expectsNets =
    design.course === 'ntu' ||
    design.course === 'nthu' ||
    claims.some((each) => isWire(each) && each.value !== 0);
  const lacksNets = design.nets.length === 0 && expectsNets;
  const needsWires = (claim: ClaimEntry) => isWire(claim) || (claim.figure === 'cost' && alpha < 1);
  const left = lacksNets || lacksPads ? claims.filter(needsWires) : [];
  if (left.length === 0) return claims;
  const what = new Set(left.map((claim) => (isWire(claim) ? 'wirelength' : 'cost')));
  report.warn(
    { file: file.name },
    `${lacksNets ? 'No nets were given' : 'Some pads have no position'}, so the claimed ${[...what].join(' and ')} cannot be judged.`,
    lacksNets ? 'Add the file with the nets.' : 'Add the .pl file that places them.',
  );
  return claims.filter((claim) => !left.includes(claim));
}
