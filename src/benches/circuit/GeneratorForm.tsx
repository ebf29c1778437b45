import { useState } from 'react';
import { download } from '../../app/download';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { InputError, Report } from '../../formats/diagnostic';
import { admits, presetOf } from '../../formats/generators/family';
import { FAMILIES, fullDeck, readRecipe, shortDeck, type Recipe } from '../../formats/generators/generate';
import { formatNumber } from '../../formats/numbers';
import type { SourceFile } from '../../formats/source';
import { DraftInput } from '../../views/DraftInput';
import { Figures } from '../../views/Figures';

const recipeOf = (family: string, preset: 'small' | 'paper' = 'small'): Recipe => ({
  family,
  sizes: presetOf(FAMILIES[family], preset),
});

function firstRecipe(files: SourceFile[]): Recipe {
  try {
    return readRecipe(files, new Report()) ?? recipeOf('grid');
  } catch (error) {
    // The editor shows what is wrong with the line.
    if (error instanceof InputError) return recipeOf('grid');
    throw error;
  }
}

export function GeneratorForm() {
  const workspace = useWorkspace();
  const [recipe, setRecipe] = useState(() => firstRecipe(workspace.state.work.files));
  const reading = useWorkspaceState(
    ({ work, modelFiles, diagnostics }) => work.files !== modelFiles && diagnostics.length === 0,
  );
  const { family, sizes } = recipe;
  const { title, settings } = FAMILIES[family];
  const valid = Object.entries(settings).every(([name, setting]) => admits(setting, sizes[name]));
  const size = valid ? FAMILIES[family].size(sizes) : undefined;

  function generate(): void {
    workspace.checkpoint();
    workspace.setFiles([{ name: `${family}.cir`, text: shortDeck(recipe) }]);
    workspace.setOptions({ param: undefined, probe: undefined, record: undefined });
    workspace.change({ name: title, note: '', view: {} });
    workspace.runner.run();
  }

  return (
    <div className="generator padded scrolls">
      <select aria-label="Family" value={family} onChange={({ target }) => setRecipe(recipeOf(target.value))}>
        {Object.entries(FAMILIES).map(([name, each]) => (
          <option key={name} value={name}>
            {each.title}
          </option>
        ))}
      </select>
      <div className="row">
        <button type="button" onClick={() => setRecipe(recipeOf(family))}>
          Small
        </button>
        <button type="button" onClick={() => setRecipe(recipeOf(family, 'paper'))}>
          The paper’s size
        </button>
      </div>
      {Object.entries(settings).map(([name, setting]) => (
        <div key={name} className="field">
          <span>{setting.label}</span>
          <DraftInput
            eager
            inputMode="numeric"
            aria-label={setting.label}
            aria-invalid={!admits(setting, sizes[name])}
            value={String(sizes[name] || '')}
            onCommit={(text) => setRecipe({ family, sizes: { ...sizes, [name]: Number(text) } })}
          />
          {!admits(setting, sizes[name]) && (
            <p className="callout error" role="alert">
              A whole number from {setting.least} to {setting.most}.
            </p>
          )}
        </div>
      ))}
      {size && (
        <Figures
          figures={[
            { label: 'Nodes', value: formatNumber(size.nodes) },
            { label: 'Transistors', value: formatNumber(size.transistors) },
            { label: 'Couplings', value: formatNumber(size.couplings) },
          ]}
        />
      )}
      <div className="row">
        <button type="button" disabled={!valid} onClick={generate}>
          Generate and run
        </button>
        <button
          type="button"
          disabled={!valid}
          onClick={() => download(`${family}-full.cir`, fullDeck(recipe))}
        >
          Save as plain SPICE
        </button>
      </div>
      {reading && <output className="help">Building the circuit…</output>}
    </div>
  );
}
