import { useMemo, useState } from 'react';
import { formatNumber } from '../../formats/numbers';
import type { Finding, JobTypes } from '../../jobs/job';
import { useWorkspace, useWorkspaceState } from '../workspace/context';

import './check.css';

/** Every reason why a plan is not legal. Each leads to its place in the picture. */
export default function FindingList({ result }: { result: JobTypes['result'] }) {
  const workspace = useWorkspace();
  const model = useWorkspaceState(({ trial }) => trial?.lanes[0].model);
  const findings = useMemo(() => workspace.bench.spec.findings?.(result) ?? [], [workspace, result]);
  const [chosen, setChosen] = useState<Finding>();
  const { unlisted = 0 } = result;

  function visit(finding: Finding): void {
    const again = finding === chosen;
    const names = workspace.bench.items(model).map(({ name }) => name);
    const selected = again
      ? []
      : finding.names.map((name) => names.indexOf(name)).filter((item) => item >= 0);
    setChosen(again ? undefined : finding);
    workspace.set({ selected, spot: again || !finding.at ? undefined : { ...finding.at } });
  }
  return (
    <>
      <ol className="findings" aria-label="Violations">
        {findings.map((finding, index) => (
          <li key={index}>
            <button type="button" aria-pressed={finding === chosen} onClick={() => visit(finding)}>
              {finding.text}
            </button>
          </li>
        ))}
      </ol>
      {findings.length > 4 && (
        <p className="help">
          {formatNumber(findings.length + unlisted)} in all
          {unlisted > 0 && `; the first ${formatNumber(findings.length)} are listed and marked`}.
        </p>
      )}
    </>
  );
}
