import type { KeyboardEvent } from 'react';
import { useWorkspaceState } from '../../../app/workspace/context';
import { layOutTree } from '../../../drawing/floorplan/code-layouts';
import { BStarTree, NONE } from '../../../engine/floorplan/tree/b-star-tree';
import type { Point, Size } from '../../../engine/geometry';
import { BlockChip, chipSizes } from './BlockChip';
import type { CodeProps } from './code-view';
import { Diagram, placed, zoomFor, type Parts } from './Diagram';
import { useDragAndDrop } from './use-drag-and-drop';

/**
 * A node is dragged onto another to swap them, or onto a free place to move there. Without dragging: select it, then
 * press a free place, or X on another node.
 */
export function TreeDiagram({ code, design, onEdit, toCome }: CodeProps & { toCome: number[] }) {
  const selected = useWorkspaceState((state) => state.selected).find((block) => block < design.blocks.length);
  const tree = new BStarTree(code.data);
  const nameOf = (block: number) => design.blocks[block].name;

  /** A target is a block's number, with "left" or "right" after it for a free place under that block. */
  function drop(block: number, target: string): void {
    const [number, side] = target.split(' ');
    if (Number(number) === block) return;
    const edited = new BStarTree(code.data.slice());
    if (side) edited.moveUnder(block, Number(number), side === 'left');
    else edited.swap(block, Number(number));
    onEdit({ ...code, data: edited.data });
  }
  const { drag, handle, ghost } = useDragAndDrop(drop);
  const held = drag?.item ?? (toCome.length === 0 ? selected : undefined);
  const swapByKey = ({ key, ctrlKey, metaKey }: KeyboardEvent, block: number) =>
    key.toLowerCase() === 'x' &&
    !ctrlKey &&
    !metaKey &&
    selected !== undefined &&
    drop(selected, String(block));
  const stateOf = (block: number) =>
    block === toCome[0] ? 'next' : toCome.includes(block) ? 'later' : undefined;

  function layOut(room: Size): Parts {
    const { sizes, areDots } = chipSizes(
      design.blocks.map(({ name }) => name),
      room,
    );
    const { nodes, slots, ...size } = layOutTree(tree, sizes, room);
    const free = (held === undefined ? [] : slots).filter(({ parent }) => parent !== held);
    const line = (parent: number, to: Point, side: string, state?: string) => (
      <line
        key={`${parent} ${side}`}
        className={side}
        data-state={state}
        x1={nodes[parent].x}
        y1={nodes[parent].y}
        x2={to.x}
        y2={to.y}
      />
    );
    return {
      ...size,
      lines: [
        ...nodes.flatMap((point, block) => {
          const node = tree.nodeOf[block];
          const parent = tree.parent[node];
          return parent === NONE
            ? []
            : line(
                tree.blockAt[parent],
                point,
                tree.left[parent] === node ? 'left' : 'right',
                stateOf(block),
              );
        }),
        ...free.map((slot) => line(slot.parent, slot, slot.isLeft ? 'left' : 'right', 'free')),
      ],
      chips: [
        ...nodes.map((point, block) => (
          <BlockChip
            key={block}
            block={block}
            className={areDots ? 'dot' : ''}
            style={placed(point, sizes[block])}
            aria-keyshortcuts="X"
            data-state={stateOf(block)}
            data-drop={block}
            data-landing={drag?.over === String(block) && drag.item !== block ? 'on' : undefined}
            onKeyDown={(event) => swapByKey(event, block)}
            {...handle(block)}
          />
        )),
        ...free.map((slot) => {
          const side = slot.isLeft ? 'left' : 'right';
          const target = `${slot.parent} ${side}`;
          const label = `Make it the ${side} child of ${nameOf(slot.parent)}`;
          return (
            <button
              key={target}
              type="button"
              className={`free-place ${side} ${areDots ? 'small' : ''}`}
              style={placed(slot)}
              title={label}
              aria-label={label}
              data-drop={target}
              data-landing={drag?.over === target ? 'on' : undefined}
              onClick={() => held !== undefined && drop(held, target)}
            />
          );
        }),
      ],
    };
  }
  return (
    <>
      <Diagram label="B*-tree" zoom={zoomFor(tree.count)}>
        {layOut}
      </Diagram>
      {ghost}
    </>
  );
}
