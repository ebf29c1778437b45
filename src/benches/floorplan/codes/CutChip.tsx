import type { CSSProperties } from 'react';
import { useWorkspace } from '../../../app/workspace/context';
import { complement } from '../../../engine/floorplan/slicing/expression';
import { letterOf } from '../../../formats/floorplan/codes/polish-expression';
import type { CodeProps } from './code-view';

interface Props {
  scene: CodeProps;
  /** Its place in the expression, and its number among the cuts, from 1. */
  at: number;
  number: number;
  isLit: boolean;
  className?: string;
  style?: CSSProperties;
}

/** A V or an H. Pointing at it lights its part. A click flips it, or beside the shape curve, keeps its curve in view. */
export function CutChip({
  scene: { code, view, onEdit, onPart },
  at,
  number,
  isLit,
  className = '',
  style,
}: Props) {
  const workspace = useWorkspace();
  const letter = letterOf(code.data[at]);
  const chooses = view.codeView === 'curve';
  const isChosen = view.cut === number;
  const flip = () => onEdit({ ...code, data: code.data.with(at, complement(code.data[at])) });
  return (
    <button
      type="button"
      className={`cut-chip ${className}`}
      style={style}
      aria-label={`Cut ${number}, ${letter}`}
      aria-pressed={chooses ? isChosen : undefined}
      title={chooses ? 'Keep this cut’s curve in view' : `Flip to ${letterOf(complement(code.data[at]))}`}
      data-cut={letter}
      data-lit={isLit}
      onPointerEnter={() => onPart(number)}
      onPointerLeave={() => onPart(undefined)}
      onFocus={({ target }) => target.matches(':focus-visible') && onPart(number)}
      onBlur={() => onPart(undefined)}
      onClick={chooses ? () => workspace.setView({ cut: isChosen ? undefined : number }) : flip}
    >
      {letter}
    </button>
  );
}
