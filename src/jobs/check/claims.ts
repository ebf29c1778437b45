/** Claims in words. */
import type { Claim } from '../given';

const LABELS: Record<string, string> = {
  hpwl: 'Wirelength',
  weightedHpwl: 'Weighted wirelength',
  deadSpace: 'Dead space',
};
/** Enough to show any difference that counts. */
const EXACT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 12 });

export function claimLabel({ figure }: Claim): string {
  return LABELS[figure] ?? figure[0].toUpperCase() + figure.slice(1);
}

/** The measured figure has two decimals more than the claim, or seven digits, and no more. */
export function claimValues({ claimed, measured }: Claim): [claimed: string, measured: string] {
  const digits = claimed.toExponential().split('e')[0].replace(/\D/g, '').length;
  const whole = Math.ceil(Math.log10(Math.abs(measured) + 1));
  const precision = Math.min(12, Math.max(7, digits + 2, whole + 1));
  return [EXACT.format(claimed), EXACT.format(Number(measured.toPrecision(precision)))];
}

export function claimInWords(claim: Claim): string {
  const [claimed, measured] = claimValues(claim);
  return `${claimLabel(claim)} is claimed as ${claimed} and measures ${measured}${claim.rule ? ` (${claim.rule})` : ''}.`;
}
