/**
 * A Polish expression (Wong and Liu, DAC 1986) lists a slicing tree in postfix order: blocks by number, and cuts.
 *
 *     +-------+
 *     |   c   |     a b V c H
 *     +---+---+
 *     | a | b |     V puts its first operand left of its second, and H puts it below.
 *     +---+---+
 *
 * It is normalised if no two equal operators are neighbours. Each slicing floorplan then has just one.
 */
export type Expression = Int32Array<ArrayBuffer>;

export const V = -1;
export const H = -2;

export const isOperator = (token: number) => token < 0;
export const complement = (operator: number) => V + H - operator;

/** The blocks in rows that make a square. */
export function inRows(count: number): Expression {
  const perRow = Math.ceil(Math.sqrt(count));
  const tokens: number[] = [];
  for (let block = 0; block < count; block++) {
    tokens.push(block);
    if (block % perRow > 0) tokens.push(V);
    const endsRow = (block + 1) % perRow === 0 || block === count - 1;
    if (endsRow && block >= perRow) tokens.push(H);
  }
  return Int32Array.from(tokens);
}

/**
 * Where the sub-expression that ends at each place begins. The operator at `at` has its second operand
 * at `at - 1`, and its first at `starts[at - 1] - 1`.
 */
export function startsOf(tokens: Expression): Int32Array {
  const starts = new Int32Array(tokens.length);
  tokens.forEach((token, at) => (starts[at] = isOperator(token) ? starts[starts[at - 1] - 1] : at));
  return starts;
}

/** The same for one place, without a table. */
export function startOf(tokens: Expression, end: number): number {
  let at = end + 1;
  let lacking = 1;
  while (lacking > 0) lacking += isOperator(tokens[--at]) ? 1 : -1;
  return at;
}

/** Groups every run of like cuts from the left, which changes no plan: a b c V V becomes a b V c V. */
export function normalise(tokens: Expression): Expression {
  for (let at = tokens.length - 1; at > 0; at--) {
    const operator = tokens[at];
    if (!isOperator(operator) || tokens[at - 1] !== operator) continue;
    const start = startOf(tokens, at - 2);
    tokens.copyWithin(start + 1, start, at - 1);
    tokens[start] = operator;
    // The operand that moved up may end in the same cut.
    at++;
  }
  return tokens;
}
