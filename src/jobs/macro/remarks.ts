/** What a given placement's owner should know, though it is no violation. */
import type { PlacedBlock } from '../../engine/floorplan/design';
import { isQuarterTurn } from '../../engine/geometry';
import { isBlock, type MixedDesign } from '../../engine/macro/design';
import type { ViolationList } from '../../engine/macro/violations';
import type { Report } from '../../formats/diagnostic';
import { formatLength } from '../../formats/lengths';
import { formatNumber } from '../../formats/numbers';
import { quote, quoteAll } from '../../formats/wording';

type Places = (PlacedBlock | undefined)[];

export function warnOfHalos(tolerated: ViolationList, file: string, report: Report): void {
  const first = tolerated.listed().at(0);
  if (!first) return;
  const [owner, other] = first.names.map((name) => quote(name));
  const more = tolerated.count > 1 ? ` There are ${formatNumber(tolerated.count)} such pairs.` : '';
  report.warn(
    { file },
    `${other} lies in the halo of the fixed macro ${owner}, which the verdict allows.${more}`,
  );
}

export function warnOffGrid(design: MixedDesign, places: Places, file: string, report: Report): void {
  const { components, grid, unit } = design;
  if (!grid) return;
  const isOff = (length: number) => Math.abs(length - grid * Math.round(length / grid)) > 1e-6;
  const names = places.flatMap((place, index) =>
    place && isBlock(components[index]) && (isOff(place.x) || isOff(place.y)) ? place.name : [],
  );
  if (names.length > 0)
    report.warn(
      { file },
      `${quoteAll(names)} ${names.length > 1 ? 'are' : 'is'} off the manufacturing grid of ${formatLength(grid, unit)}.`,
      'The verdict allows it, and exports keep the positions as they are.',
    );
}

export function turnedFixedMacros({ components }: MixedDesign, places: Places): PlacedBlock[] {
  return places.flatMap((place, index) =>
    place && components[index].fixed && isBlock(components[index]) && isQuarterTurn(place.orientation)
      ? place
      : [],
  );
}
