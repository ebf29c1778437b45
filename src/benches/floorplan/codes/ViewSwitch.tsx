import { useWorkspace } from '../../../app/workspace/context';
import type { OptionValues } from '../../../jobs/options';

interface Props {
  view: OptionValues;
  /** The labels of the two pictures, and the `view.codeView` that shows the second. */
  usual: string;
  other: string;
  value: string;
}

export function ViewSwitch({ view, usual, other, value }: Props) {
  const workspace = useWorkspace();
  const showsOther = view.codeView === value;
  return (
    <div className="segmented">
      <button
        type="button"
        aria-pressed={!showsOther}
        onClick={() => workspace.setView({ codeView: undefined, cut: undefined })}
      >
        {usual}
      </button>
      <button type="button" aria-pressed={showsOther} onClick={() => workspace.setView({ codeView: value })}>
        {other}
      </button>
    </div>
  );
}
