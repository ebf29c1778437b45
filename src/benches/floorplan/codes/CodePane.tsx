import { RotateCw } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useWorkspace, useWorkspaceState } from '../../../app/workspace/context';
import { nearestCode } from '../../../engine/floorplan/packing/codings';
import {
  REPRESENTATIONS,
  type RepresentationName,
  type ShapedCode,
} from '../../../engine/floorplan/packing/representation';
import { readCode, remarkOn, writeCode } from '../../../formats/floorplan/codes/codes';
import type { FloorplanModel } from '../../../jobs/floorplan/spec';
import { IconButton } from '../../../views/IconButton';
import { ChipLooks } from './BlockChip';
import type { CodeScene } from './code-view';
import { CODE_VIEWS } from './code-views';
import { CodeField } from './CodeField';
import { repack } from './repack';

interface Props {
  model: FloorplanModel;
  scene: CodeScene;
  isReadOff: boolean | undefined;
  /** The blocks that the last move touched. */
  moved: number[] | undefined;
}

/** The plan's code, as text and as a picture. A change to either packs the plan anew. */
export function CodePane({ model: { design, rules }, scene, isReadOff, moved }: Props) {
  const workspace = useWorkspace();
  const { hide, selected } = useWorkspaceState(({ work, selected }) => ({ hide: work.hide, selected }));
  const { code, exact } = scene;
  const { representation } = code;
  const { Body, Tools, choosesShapes } = CODE_VIEWS[representation];
  const text = useMemo(() => writeCode(code, design), [code, design]);
  const remark = remarkOn(code, design);
  const [refusal, setRefusal] = useState<{ of: string; why: string }>();

  // A plan that was brought may have shapes that the rules forbid.
  function onEdit(edited: ShapedCode): void {
    const written = writeCode(edited, design);
    const { error } = readCode(written, edited.representation, design, rules);
    if (error) setRefusal({ of: text, why: [error.message, error.fix].join(' ') });
    else repack(workspace, edited.representation, written);
  }
  const turnable = selected.filter(
    (block) => rules.rotation && design.blocks[block]?.rotatable && !design.blocks[block].fixed,
  );
  const names = workspace.fields.find(({ name }) => name === 'representation')?.choices ?? {};
  const isPinned = design.blocks.some(({ fixed }) => fixed);

  return (
    <section className="pane aside code-pane" aria-label="Code pane">
      <ChipLooks design={design} layout={code.layout} moved={moved}>
        <header>
          {hide.includes('representation') ? (
            <h2>{names[representation]}</h2>
          ) : (
            <select
              aria-label="Kind of code"
              title="Write this plan in another code"
              value={representation}
              onChange={({ target }) => onEdit(nearestCode(target.value as RepresentationName, code.layout))}
            >
              {REPRESENTATIONS.map((name) => (
                <option key={name} value={name} disabled={isPinned && name !== 'b-star-tree'}>
                  {names[name]}
                </option>
              ))}
            </select>
          )}
          {Tools && <Tools {...scene} onEdit={onEdit} />}
          {!choosesShapes && (
            <IconButton
              label="Turn the selected block"
              Icon={RotateCw}
              disabled={turnable.length === 0}
              onClick={() => onEdit(withTurned(code, turnable))}
            />
          )}
        </header>
        {!hide.includes('code') && <CodeField {...{ text, representation, design, rules }} />}
        {refusal?.of === text && (
          <p className="code-error" role="alert">
            {refusal.why}
          </p>
        )}
        {isReadOff && (
          <p className="help read-off">
            {exact
              ? 'This tree was read off the plan, and packs back to it.'
              : 'This plan did not come from a code. The tree is that of its blocks pushed left and down.'}
            {!exact && (
              <button type="button" className="chip" onClick={() => onEdit(code)}>
                Pack this tree
              </button>
            )}
          </p>
        )}
        <Body {...scene} onEdit={onEdit} />
        {remark && (
          <output className="help code-remark" aria-label="Remark on the code">
            {remark}
          </output>
        )}
      </ChipLooks>
    </section>
  );
}

function withTurned(code: ShapedCode, blocks: number[]): ShapedCode {
  const layout = code.layout.clone();
  const { w, h, turned } = layout;
  for (const block of blocks) [w[block], h[block], turned[block]] = [h[block], w[block], 1 - turned[block]];
  return { ...code, layout };
}
