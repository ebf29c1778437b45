import { DraftInput } from '../../views/DraftInput';
import { clamp } from '../../engine/numeric';
import { MAX_SEEDS } from '../project/format';
import { useWorkspace, useWorkspaceState } from '../workspace/context';

export default function SeedsSetup() {
  const workspace = useWorkspace();
  const seeds = useWorkspaceState((state) => state.work.seeds);
  const commit = (text: string) =>
    workspace.change({ seeds: clamp(Math.round(Number(text)) || seeds, 2, MAX_SEEDS) });
  return (
    <section className="setup field">
      <label htmlFor="seed-count">Number of seeds</label>
      <div className="control">
        <DraftInput id="seed-count" inputMode="numeric" eager value={String(seeds)} onCommit={commit} />
      </div>
      <p className="help">
        From 2 to {MAX_SEEDS} runs that differ only in their luck, one to a core at a time.
      </p>
    </section>
  );
}
