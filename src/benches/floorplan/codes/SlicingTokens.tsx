import { useEffect, useRef } from 'react';
import { isOperator, startsOf } from '../../../engine/floorplan/slicing/expression';
import { BlockChip } from './BlockChip';
import type { CodeProps } from './code-view';
import { CutChip } from './CutChip';
import { cutsOf, pointedCut } from './slicing-cuts';

/** The expression to point at. Under the two operands of the cut pointed at runs a bar each. */
export function SlicingTokens(scene: CodeProps) {
  const tokens = scene.code.data;
  const [cuts, starts, pointed] = [cutsOf(tokens), startsOf(tokens), pointedCut(scene)];
  const row = useRef<HTMLFieldSetElement>(null);
  // A long expression follows the cut that is pointed at in the tree.
  useEffect(() => {
    const box = row.current;
    const token = box?.children.item(pointed ?? -1);
    if (box && token instanceof HTMLElement && !box.matches(':hover'))
      box.scrollTop = token.offsetTop - (box.clientHeight - token.offsetHeight) / 2;
  }, [pointed]);
  function roleOf(at: number) {
    if (pointed === undefined || at === pointed) return undefined;
    if (at < starts[pointed] || at > pointed) return 'outside';
    return at < starts[pointed - 1] ? 'first' : 'second';
  }
  return (
    <fieldset className="polish-tokens" aria-label="Polish expression" ref={row}>
      {Array.from(tokens, (token, at) => (
        <span key={at} data-role={roleOf(at)}>
          {isOperator(token) ? (
            <CutChip {...{ scene, at }} number={cuts.indexOf(at) + 1} isLit={at === pointed} />
          ) : (
            <BlockChip block={token} />
          )}
        </span>
      ))}
    </fieldset>
  );
}
