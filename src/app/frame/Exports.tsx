import type { Export, JobTypes } from '../../jobs/job';
import { download, fileStem, photograph, rasterise } from '../download';
import { attempt } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { focusedLane } from '../workspace/state';
import { resultOf } from '../workspace/trial';

/** A 3D scene has no SVG, so while one is the main view the PNG is taken from the screen. */
function pngOf(svg: BlobPart): Promise<Blob> {
  const canvases = [
    ...document.querySelectorAll<HTMLCanvasElement>('.stage > .picture > :first-child .scene canvas'),
  ];
  return canvases.length > 0 ? photograph(canvases) : rasterise(svg);
}

export function Exports() {
  const workspace = useWorkspace();
  const { exports } = workspace.bench.spec;
  const { trial, lane, ready } = useWorkspaceState((state) => {
    const lane = focusedLane(state);
    return { trial: state.trial, lane, ready: state.trial?.lanes[lane].outcome !== undefined };
  });
  const picture = exports.find(({ extension }) => extension === 'svg');

  async function save(writer: Export<JobTypes>, extension: string): Promise<void> {
    const result = trial && resultOf(trial, lane);
    if (!result) return;
    const content = writer.write(trial.lanes[lane].model, result, workspace.state.work.view);
    download(`${fileStem(trial.name)}.${extension}`, extension === 'png' ? await pngOf(content) : content);
  }
  const button = (writer: Export<JobTypes>, extension: string, label: string) => (
    <button
      key={extension}
      type="button"
      title={`Save as .${extension}`}
      disabled={!ready}
      onClick={() => attempt(save(writer, extension), 'It could not be exported.')}
    >
      {label}
    </button>
  );

  return (
    <section>
      <h2>Export</h2>
      <div className="buttons">
        {exports.map((writer) => button(writer, writer.extension, writer.label))}
        {picture && button(picture, 'png', 'PNG')}
      </div>
    </section>
  );
}
