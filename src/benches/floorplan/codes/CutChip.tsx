import { useEffect, useRef, type CSSProperties } from 'react';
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
  const isPointedAt = useRef(false);
  function point(isOn: boolean): void {
    isPointedAt.current = isOn;
    onPart(isOn ? number : undefined);
  }
  // A move can take the chip away from under the pointer, which then never leaves it.
  useEffect(
    () => () => {
      if (isPointedAt.current) onPart(undefined);
    },
    [onPart],
  );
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
      onPointerEnter={() => point(true)}
      onPointerLeave={() => point(false)}
      onFocus={({ target }) => target.matches(':focus-visible') && point(true)}
      onBlur={() => point(false)}
      onClick={chooses ? () => workspace.setView({ cut: isChosen ? undefined : number }) : flip}
    >
      {letter}
    </button>
  );
}
