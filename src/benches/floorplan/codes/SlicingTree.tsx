import { layOutSlicingTree } from '../../../drawing/floorplan/code-layouts';
import { isOperator } from '../../../engine/floorplan/slicing/expression';
import { partsOf } from '../../../engine/floorplan/slicing/parts';
import type { Size } from '../../../engine/geometry';
import { BlockChip, chipSizes } from './BlockChip';
import type { CodeProps } from './code-view';
import { CutChip } from './CutChip';
import { Diagram, placed, type Parts } from './Diagram';
import { cutsOf, pointedCut } from './slicing-cuts';
import { useDragAndDrop } from './use-drag-and-drop';
import { useWorkspaceState } from '../../../app/workspace/context';

/** A leaf is dragged onto another to swap them. Without dragging: select it, then press X on the other. */
export function SlicingTree(scene: CodeProps) {
  const { code, design, onEdit } = scene;
  const tokens = code.data;
  const selected = useWorkspaceState((state) => state.selected).find((block) => block < design.blocks.length);
  const [cuts, parts, pointed] = [cutsOf(tokens), partsOf(tokens, code.layout), pointedCut(scene)];
  function swap(block: number, other: number): void {
    if (block !== other)
      onEdit({
        ...code,
        data: tokens.map((token) => (token === block ? other : token === other ? block : token)),
      });
  }
  const { drag, handle, ghost } = useDragAndDrop((block, target) => swap(block, Number(target)));
  const classOf = (at: number) =>
    pointed !== undefined && (at < parts[pointed].start || at > pointed) ? 'outside' : '';

  function layOut(room: Size): Parts {
    const { sizes: chips, areDots } = chipSizes(
      design.blocks.map(({ name }) => name),
      { ...room, height: room.height / 2 },
    );
    const { height } = chips[0];
    const sizes = Array.from(tokens, (token) =>
      isOperator(token) ? { width: height, height } : chips[token],
    );
    const { nodes, ...size } = layOutSlicingTree(parts, sizes, room);
    const look = (at: number) => ({
      className: `${areDots ? 'dot' : ''} ${classOf(at)}`,
      style: placed(nodes[at], sizes[at]),
    });
    return {
      ...size,
      lines: cuts.flatMap((at) =>
        parts[at].operands?.map((end, side) => (
          <line
            key={end}
            className={`branch ${classOf(at)}`}
            data-role={at === pointed ? ['first', 'second'][side] : undefined}
            x1={nodes[at].x}
            y1={nodes[at].y}
            x2={nodes[end].x}
            y2={nodes[end].y}
          />
        )),
      ),
      chips: Array.from(tokens, (token, at) =>
        isOperator(token) ? (
          <CutChip
            key={at}
            {...{ scene, at }}
            {...look(at)}
            number={cuts.indexOf(at) + 1}
            isLit={at === pointed}
          />
        ) : (
          <BlockChip
            key={at}
            block={token}
            {...look(at)}
            aria-keyshortcuts="X"
            data-drop={token}
            data-landing={drag?.over === String(token) && drag.item !== token ? 'on' : undefined}
            onKeyDown={({ key, ctrlKey, metaKey }) =>
              key.toLowerCase() === 'x' && !ctrlKey && !metaKey && swap(selected ?? token, token)
            }
            {...handle(token)}
          />
        ),
      ),
    };
  }
  return (
    <>
      <Diagram label="Slicing tree">{layOut}</Diagram>
      {ghost}
    </>
  );
}
