import { Move, Spline, SquarePlus, Trash2 } from 'lucide-react';
import { DraftInput } from '../../../views/DraftInput';
import { ToolButton } from '../../../views/viewer/Toolbar';
import { joinsPair, toggleNet } from '../block-edits';
import { mayName } from '../may-name';
import { withName } from './draft';
import { keep, remove, type Hand } from './hand';

const TOOLS = [
  { tool: 'move', label: 'Move', Icon: Move, help: 'Drag a block to move it' },
  { tool: 'draw', label: 'Draw', Icon: SquarePlus, help: 'Drag over empty space to draw a block' },
  {
    tool: 'join',
    label: 'Join',
    Icon: Spline,
    help: 'Drag from block to block for a net',
  },
];

/** A row of tools for making a design. It keeps its height, so that the plan stays put under the pointer. */
export function SketchBar({ hand }: { hand: Hand }) {
  const { workspace, draft, selected } = hand;
  const { design } = draft;
  const block = selected.length === 1 ? selected[0] : undefined;

  /** With two blocks selected, Join needs no drag. */
  function choose(tool: string): void {
    const [one, other] = selected;
    if (tool === 'join' && selected.length === 2 && !design.nets.some((net) => joinsPair(net, one, other)))
      keep(hand, { ...draft, design: toggleNet(design, one, other), redesigned: true });
    workspace.setView({ tool, ...(tool === 'join' && { nets: true }) });
  }
  function rename(text: string): void {
    if (block !== undefined && mayName(design, text.trim())) keep(hand, withName(draft, block, text.trim()));
  }
  return (
    <fieldset className="toolbar sketch-bar" aria-label="Design tools">
      {TOOLS.map(({ tool, ...looks }) => (
        <ToolButton key={tool} {...looks} pressed={hand.tool === tool} onClick={() => choose(tool)} />
      ))}
      <fieldset disabled={block === undefined}>
        <DraftInput
          key={block}
          aria-label="Name of the block"
          placeholder="Name"
          value={block === undefined ? '' : design.blocks[block].name}
          onCommit={rename}
        />
        <ToolButton
          label="Remove"
          Icon={Trash2}
          help="Remove the selected block"
          onClick={() => remove(hand)}
        />
      </fieldset>
      <span className="help">{TOOLS.find(({ tool }) => tool === hand.tool)?.help}</span>
    </fieldset>
  );
}
