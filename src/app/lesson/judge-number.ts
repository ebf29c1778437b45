/** Unless the lesson says otherwise, an answer may be this share off, which allows for rounding. */
const USUAL_SHARE = 0.01;

/** A number as a student types it: with a unit after it, thousands marked, or a decimal comma. */
export function typedNumber(text: string, unit = ''): number | undefined {
  const trimmed = text.trim().replace('−', '-');
  const bare = (unit && trimmed.endsWith(unit) ? trimmed.slice(0, -unit.length) : trimmed).replace(/\s/g, '');
  const grouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  const [above, below = '1', ...rest] = (grouped ? bare.replaceAll(',', '') : bare.replace(',', '.')).split(
    '/',
  );
  const value = Number(above) / Number(below);
  return above === '' || rest.length > 0 || !Number.isFinite(value) ? undefined : value;
}

/** A whole number must be met exactly. */
export function isNear(given: number, right: number, within?: number): boolean {
  const usual = Number.isInteger(right) ? 0 : USUAL_SHARE * Math.abs(right);
  return Math.abs(given - right) <= (within ?? usual) + 1e-9 * Math.abs(right);
}
