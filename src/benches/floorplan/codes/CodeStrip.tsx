import { useMemo } from 'react';
import { usePicking } from '../../../app/workspace/context';
import { NOTATIONS } from '../../../formats/floorplan/codes/codes';
import { spell } from '../../../formats/floorplan/codes/tokens';
import type { CodeScene } from './code-view';

/** Stands round each block's number in the text. No notation uses it. */
const FENCE = '\0';

/** The code under a small plan, to read and point at. Soft blocks' widths would bury it, and are left out. */
export function CodeStrip({
  scene: { code, design, pointed },
  moved,
}: {
  scene: CodeScene;
  moved: number[] | undefined;
}) {
  const { onHover } = usePicking();
  const notation = NOTATIONS[code.representation];
  const pieces = useMemo(() => {
    const name = (block: number) => FENCE + block + FENCE;
    const word = (block: number) => name(block) + (code.layout.turned[block] ? "'" : '');
    return notation.write(code.data, word, name).split(FENCE);
  }, [notation, code]);
  return (
    <figure className="code-strip" aria-label={`The ${notation.noun}`} data-few={design.blocks.length <= 12}>
      {pieces.map((piece, at) => {
        const block = Number(piece);
        return at % 2 === 0 ? (
          piece
        ) : (
          <span
            key={at}
            data-lit={block === pointed || moved?.includes(block)}
            onPointerEnter={() => onHover(block)}
            onPointerLeave={() => onHover(undefined)}
          >
            {spell(design.blocks[block].name, notation.reserved)}
          </span>
        );
      })}
    </figure>
  );
}
