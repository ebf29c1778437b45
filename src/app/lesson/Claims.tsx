import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { QuotedContext, useFormula, usePlayer } from './context';
import { findingsOf } from './stagehand';

/** Says so if the step, run as it is written, does not bear out what its author claims. */
export function Claims({ claims }: { claims: string[] }) {
  const workspace = useWorkspace();
  const { player, at, revealing } = usePlayer();
  const { work } = useWorkspaceState(({ work, trial, status }) => ({ work, trial, status }));
  const findings = findingsOf(workspace);
  if (!findings || revealing || player.stagehand.differs(work, player.loaded.setups[at].closing)) return null;
  return (
    <QuotedContext value={{ ...findings, shown: 0 }}>
      {claims.map((claim) => (
        <Claim key={claim} claim={claim} />
      ))}
    </QuotedContext>
  );
}

function Claim({ claim }: { claim: string }) {
  const { value, fault } = useFormula(claim);
  if (value) return null;
  return (
    <div className="callout warning" role="alert">
      <p>
        This run does not bear the lesson out. It claims <code>{claim}</code>. {fault}
      </p>
    </div>
  );
}
