/** The words and colours that the pictures of a path share. */
import type { GateType } from '../../engine/timing/cells';
import { unescaped } from '../labels';
import type { Mark } from '../marks';

const LONGEST_NAME = 16;

/** What a side input must be for the path to be open. Without a value, its gate has no single one. */
export interface Need {
  net: number;
  gate: string;
  value?: boolean;
}

export const PATH_LOOK = { stroke: 'series0', width: 2.2, meaning: 'the path' } satisfies Partial<Mark>;
export const CONFLICT_LOOK = {
  stroke: 'danger',
  width: 2.2,
  dashed: true,
  meaning: 'side inputs that cannot all hold',
} satisfies Partial<Mark>;

/** A long name keeps its end, which tells it from its neighbours. */
export function shortName(written: string): string {
  const name = unescaped(written);
  return name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name;
}

/** Without the library's prefix. */
export function cellName({ name }: GateType): string {
  return shortName(name.replace(/^.*__(?=.)/, ''));
}

/** A net's name, with the values that it is needed at. */
export function netCaption(names: string[], net: number, needs: Need[]): string {
  const values = new Set(
    needs.flatMap((need) => (need.net === net && need.value !== undefined ? [+need.value] : [])),
  );
  return shortName(names[net]) + (values.size > 0 ? ` = ${[...values].join(' and ')}` : '');
}
