/** Brings the lengths and areas of a table to one unit: its own, or that of the design beside it. */
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import { quote } from '../wording';
import type { CellRow } from './cells';
import type { TableSpec } from './columns';
import type { FoundColumn } from './row';
import { lengthUnit, metresOf, scaleBetween, unitName } from './units';

/** The design that a table adds to. Its `unit` is in metres, and missing if the block list states none. */
export interface Beside {
  unit?: number;
}

interface Measure {
  column: FoundColumn;
  heading: Token;
  dimension: number;
}

/** The unit of each column, if the row holds nothing but units. */
export function asUnitsRow(row: CellRow | undefined): string[] | undefined {
  const units = row?.cells.map(({ text }) => text.toLowerCase().replace(/^[([]|[)\]]$|^-$/g, ''));
  return units?.every((unit) => /^([fpnuµμm]?s|cycles)?$/.test(unit) || metresOf(unit)) ? units : undefined;
}

/** Sets the scale of each column. Gives the unit that all are then in, if the table states one. */
export function unifyUnits<Key extends string>(
  columns: Map<Key, FoundColumn>,
  header: Token[],
  spec: TableSpec<Key>,
  beside: Beside | undefined,
  report: Report,
): number | undefined {
  const measures = (Object.keys(spec.columns) as Key[]).flatMap((key): Measure[] => {
    const [column, { dimension }] = [columns.get(key), spec.columns[key]];
    return column && dimension ? [{ column, heading: header[column.index], dimension }] : [];
  });
  const base = measures.find(({ column }) => column.unit);
  const baseUnit = base?.column.unit ?? '';
  const own = metresOf(baseUnit);
  if (beside && measures.length > 0) warnOfOneSided((base ?? measures[0]).heading, own, beside, report);
  const unit = own && (beside?.unit ?? own);
  for (const { column, heading, dimension } of measures) {
    const stated = column.unit || baseUnit;
    const from = metresOf(stated);
    if (from && unit) column.scale = scaleBetween(from, unit, dimension);
    else if (base && lengthUnit(stated) !== lengthUnit(baseUnit)) {
      const message = `The unit ${quote(stated)} cannot be converted to that of ${quote(base.heading.text)}.`;
      report.fail(heading.place, message, 'Use one unit, or any of nm, um, mm, cm, m, mil and in.');
    }
  }
  return unit;
}

/** `own` is the unit that the table states, and `heading` that of one of its lengths. */
export function warnOfOneSided(heading: Token, own: number | undefined, { unit }: Beside, report: Report) {
  if (own && !unit) {
    report.warn(
      heading.place,
      `This table is in ${unitName(own)}, but the block list states no unit. It is taken to be in ${unitName(own)} too.`,
      'If it is not, state its unit, or give these lengths in it.',
    );
  } else if (unit && !own) {
    report.warn(
      heading.place,
      `${quote(heading.text)} states no unit of length, and is taken to be in ${unitName(unit)}, as the block list is.`,
      `State the unit in the heading, as in "width (${unitName(unit)})".`,
    );
  }
}
