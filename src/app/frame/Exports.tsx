import { useEffect, useState } from 'react';
import { piecesOf, usualExports } from '../../jobs/exports';
import type { Export, JobTypes } from '../../jobs/job';
import { jsonWarning, warningsOf } from '../../jobs/warnings';
import { download, fileStem, photograph, rasterise } from '../download';
import { attempt, notify } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { focusedLane, isStale } from '../workspace/state';
import { resultOf } from '../workspace/trial';

/** A 3D scene has no SVG, so while one is the main view the PNG is taken from the screen. */
function pngOf(svg: BlobPart): Promise<Blob> {
  const canvases = [
    ...document.querySelectorAll<HTMLCanvasElement>('.stage > .picture > :first-child .scene canvas'),
  ];
  return canvases.length > 0 ? photograph(canvases) : rasterise(svg);
}

/** Each piece leaves the heap as it is made. */
function blobOf(pieces: Iterable<BlobPart>): Blob {
  return new Blob(Array.from(pieces, (piece) => new Blob([piece])));
}

export function Exports() {
  const workspace = useWorkspace();
  const { spec } = workspace.bench;
  const { trial, lane, ready } = useWorkspaceState((state) => {
    const lane = focusedLane(state);
    return { trial: state.trial, lane, ready: state.trial?.lanes[lane].outcome !== undefined };
  });
  const [all, setAll] = useState(spec.exports);
  useEffect(() => {
    const loading = ready && workspace.bench.loadExports?.();
    if (loading) attempt(loading.then(setAll), 'The exports could not be loaded.');
  }, [workspace, ready]);
  const exports = trial ? usualExports({ ...spec, exports: all }, trial.lanes[lane].model) : [];
  if (exports.length === 0) return null;
  const picture = exports.find(({ extension }) => extension === 'svg');

  async function save(writer: Export<JobTypes>, extension: string): Promise<void> {
    const result = trial && resultOf(trial, lane);
    if (!result) return;
    const { state } = workspace;
    const ofInput = isStale(state) ? [] : state.diagnostics.filter(({ severity }) => severity === 'warning');
    const whole = { ...result, warnings: [...ofInput, ...warningsOf(spec, result)].map(jsonWarning) };
    const content = blobOf(piecesOf(writer, trial.lanes[lane].model, whole, state.work.view));
    const caveat = writer.caveat?.(trial.lanes[lane].model, result);
    if (caveat) notify(caveat);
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
