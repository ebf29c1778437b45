import type { Dual } from '../dual';

/**
 * Baum and Beneking's condition: the current equals the charge at the drain end moving at the top speed.
 * With r the root of the surface potential there, and r₀ = `sourceRoot`,
 *
 *   (gate - surface/2 - r²/2) (r² - surface) - (2/3) γ (r³ - r₀³) = critical (gate - r² - γ r).
 *
 * Returns the r below pinch-off that satisfies it, if there is one.
 */
export function velocitySaturation(
  gate: Dual,
  gamma: Dual,
  surface: Dual,
  sourceRoot: Dual,
  critical: Dual,
): Dual | undefined {
  const [g, k, s, c] = [gate.value, gamma.value, surface.value, critical.value];
  const r0 = sourceRoot.value;
  let low = 0;
  let high = Math.sqrt(g + (k * k) / 4) - k / 2;
  let r = Math.min(high, (r0 + high) / 2);
  for (let iteration = 0; iteration < 60; iteration++) {
    const charge = g - r * r - k * r;
    const cubes = (2 / 3) * (r * r * r - r0 * r0 * r0);
    const excess = (g - (s + r * r) / 2) * (r * r - s) - k * cubes - c * charge;
    const slope = 2 * r * charge + c * (2 * r + k);
    const next = r - excess / slope;
    if (Math.abs(next - r) < 1e-9) {
      // The implicit function theorem: dr = -(the partial derivatives of the excess) / slope.
      const byDrive = gate.with(gamma, 0, r * r - s - c, c * r - cubes);
      const byBody = surface.with(sourceRoot, 0, s - g, 2 * k * r0 * r0);
      return byDrive.plus(byBody).with(critical, next, -1 / slope, charge / slope);
    }
    if (excess > 0) high = r;
    else low = r;
    r = next > low && next < high ? next : (low + high) / 2;
  }
  return undefined;
}
