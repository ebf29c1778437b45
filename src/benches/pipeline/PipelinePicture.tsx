import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { PipelineTypes } from '../../jobs/pipeline/spec';
import { MethodCards } from './MethodCards';
import './pipeline.css';
import { PipelineView, VIEWS, viewsOf, type ViewName } from './PipelineView';
import { useShown } from './use-shown';

export function PipelinePicture(props: PictureProps<PipelineTypes>) {
  const { model, compact } = props;
  const workspace = useWorkspace();
  const view = useWorkspaceState((state) => state.work.view);
  const shown = useShown(props);
  if (!shown) return null;
  const views = viewsOf(model);
  if (compact) return <PipelineView name={views[0]} model={model} shown={shown} />;

  function pane(slot: string, label: string, fallback: ViewName, className: string) {
    const name = views.find((each) => each === view[slot]) ?? fallback;
    return (
      <div className={className}>
        <select
          className="quiet"
          aria-label={label}
          value={name}
          onChange={({ target }) => workspace.setView({ [slot]: target.value })}
        >
          {views.map((each) => (
            <option key={each} value={each}>
              {VIEWS[each]}
            </option>
          ))}
        </select>
        {shown && <PipelineView name={name} model={model} shown={shown} />}
      </div>
    );
  }

  return (
    <div className="pipeline">
      {view.cards !== false && <MethodCards shown={shown} milpPending={model.method === 'milp'} />}
      <div className="picture">
        {pane('main', 'Main view', model.core ? 'plan' : 'methods', 'pane')}
        {view.second !== false && pane('second', 'Second view', model.core ? 'bars' : 'scan', 'pane aside')}
      </div>
    </div>
  );
}
