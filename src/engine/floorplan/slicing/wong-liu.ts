/** Wong and Liu's three moves. Each keeps an expression normalised, and together they lead from any one to any other. */
import { complement, isOperator, type Expression } from './expression';

export interface WongLiuMove {
  /** Writes each place at which the move can be made to `places`, and returns how many there are. */
  find(tokens: Expression, places: Int32Array): number;
  /** Returns the last place that it changed. */
  make(tokens: Expression, at: number): number;
}

/** Swaps an operand with the next one, over any operators between them. */
export const M1: WongLiuMove = {
  find(tokens, places) {
    let count = 0;
    for (let at = 0; at < tokens.length; at++) if (!isOperator(tokens[at])) places[count++] = at;
    return count - 1;
  },
  make(tokens, at) {
    let next = at + 1;
    while (isOperator(tokens[next])) next++;
    return exchange(tokens, at, next);
  },
};

/** Complements a chain: all the operators between one operand and the next. */
export const M2: WongLiuMove = {
  find(tokens, places) {
    let count = 0;
    for (let at = 1; at < tokens.length; at++)
      if (isOperator(tokens[at]) && !isOperator(tokens[at - 1])) places[count++] = at;
    return count;
  },
  make(tokens, at) {
    let end = at;
    for (; end < tokens.length && isOperator(tokens[end]); end++) tokens[end] = complement(tokens[end]);
    return end - 1;
  },
};

/** Swaps an operand and an operator that are neighbours. */
export const M3: WongLiuMove = {
  find(tokens, places) {
    let count = 0;
    // Operands less operators before `at`. An operator needs two, which is the balloting property.
    let waiting = 0;
    for (let at = 0; at + 1 < tokens.length; at++) {
      const token = tokens[at];
      const next = tokens[at + 1];
      const allowed = isOperator(token)
        ? !isOperator(next) && tokens[at + 2] !== token
        : isOperator(next) && waiting >= 2 && tokens[at - 1] !== next;
      if (allowed) places[count++] = at;
      waiting += isOperator(token) ? -1 : 1;
    }
    return count;
  },
  make: (tokens, at) => exchange(tokens, at, at + 1),
};

export function exchange(tokens: Expression, at: number, other: number): number {
  const token = tokens[at];
  tokens[at] = tokens[other];
  tokens[other] = token;
  return other;
}
