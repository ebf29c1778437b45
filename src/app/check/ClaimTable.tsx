import { Check, X } from 'lucide-react';
import { claimLabel, claimValues } from '../../jobs/check/claims';
import type { Claim } from '../../jobs/given';

import './check.css';

/** The figures that a file states of itself, beside the measured ones. */
export default function ClaimTable({ claims }: { claims: Claim[] }) {
  const rules = claims.flatMap((claim) => (claim.rule ? `${claimLabel(claim)}: ${claim.rule}.` : []));
  return (
    <>
      <table className="claims" aria-label="Claims">
        <thead>
          <tr>
            <th>The file</th>
            <th>claims</th>
            <th>measured</th>
          </tr>
        </thead>
        <tbody>
          {claims.map((claim) => {
            const [claimed, measured] = claimValues(claim);
            const Icon = claim.agrees ? Check : X;
            return (
              <tr key={claim.figure}>
                <th scope="row">{claimLabel(claim)}</th>
                <td className={claim.agrees ? 'good' : 'bad'}>
                  <Icon size={11} aria-label={claim.agrees ? 'agrees' : 'differs'} />
                  {claimed}
                </td>
                <td>{measured}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {rules.map((rule) => (
        <p key={rule} className="help">
          {rule}
        </p>
      ))}
    </>
  );
}
