const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
/** Below this the series is quicker, and its subtraction from a half loses under four digits. */
const SERIES_LIMIT = 3.5;

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
}

/** The chance that a standard normal variable exceeds z, with a small relative error however far out z is. */
export function normalTail(z: number): number {
  if (z < 0) return z < -9 ? 1 : 1 - normalTail(-z);
  if (z > 38) return 0;
  if (z < SERIES_LIMIT) {
    // Φ(z) - 1/2 = φ(z) (z + z³/3 + z⁵/(3·5) + …)
    let total = 0;
    for (let term = z, odd = 3; term > 1e-16 * total; term *= (z * z) / odd, odd += 2) total += term;
    return 0.5 - normalDensity(z) * total;
  }
  // Laplace's continued fraction: φ(z) / (z + 1/(z + 2/(z + …)))
  let fraction = z;
  for (let depth = Math.ceil(6 + 350 / (z * z)); depth > 0; depth--) fraction = z + depth / fraction;
  return normalDensity(z) / fraction;
}
