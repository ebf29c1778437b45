import { createContext, useContext, useMemo, type ButtonHTMLAttributes, type ReactNode } from 'react';
import { usePicking } from '../../../app/workspace/context';
import { blockFills } from '../../../drawing/floorplan/plan';
import type { Colour } from '../../../drawing/palette';
import type { Design } from '../../../engine/floorplan/design';
import type { Layout } from '../../../engine/floorplan/layout';
import type { Size } from '../../../engine/geometry';
import { sum } from '../../../engine/numeric';
import { css } from '../../../views/theme';

interface Blocks {
  design: Design;
  layout: Layout;
  moved: number[] | undefined;
}

const Looks = createContext<
  (Blocks & { fills: Colour[]; picking: ReturnType<typeof usePicking> }) | undefined
>(undefined);

/** What all the chips of a pane share. */
export function ChipLooks({ children, ...blocks }: Blocks & { children: ReactNode }) {
  const fills = useMemo(() => blockFills(blocks.design), [blocks.design]);
  return <Looks value={{ ...blocks, fills, picking: usePicking() }}>{children}</Looks>;
}

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  block: number;
  /** In place of its colour on the plan. */
  fill?: Colour;
}

/** A block's name in its colour, with its turn mark. It lights up with the block, and selects it. */
export function BlockChip({ block, fill, className = '', style, children, ...rest }: Props) {
  const looks = useContext(Looks);
  if (!looks) throw new Error('A chip belongs inside the code pane.');
  const { design, layout, moved, fills, picking } = looks;
  const { name } = design.blocks[block];
  return (
    <button
      type="button"
      className={`code-chip ${className}`}
      title={name}
      aria-pressed={picking.selected.includes(block)}
      data-lit={picking.hovered === block || moved?.includes(block)}
      style={{ ...style, background: css(fill ?? fills[block]) }}
      onPointerEnter={() => picking.onHover(block)}
      onPointerLeave={() => picking.onHover(undefined)}
      onClick={(event) => picking.onPick(block, event.shiftKey || event.ctrlKey || event.metaKey)}
      {...rest}
    >
      <span>
        {name}
        {layout.turned[block] ? '′' : ''}
      </span>
      {children}
    </button>
  );
}

const CHIP = { height: 22, letter: 6.8, padding: 14, mostLetters: 14 };
const DOT = { width: 12, height: 12 };
/** The share of a picture that chips can cover and still be laid out at a size that can be read. */
const MOST_COVER = 0.27;

/** The sizes of chips with these texts, or of dots if so many cannot be read in the room. */
export function chipSizes(texts: string[], room: Size): { sizes: Size[]; areDots: boolean } {
  const widths = texts.map(({ length }) => CHIP.padding + CHIP.letter * Math.min(length, CHIP.mostLetters));
  const areDots = texts.length > 12 && sum(widths) * CHIP.height > MOST_COVER * room.width * room.height;
  return { areDots, sizes: widths.map((width) => (areDots ? DOT : { width, height: CHIP.height })) };
}
