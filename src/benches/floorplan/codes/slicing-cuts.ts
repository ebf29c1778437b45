import { isOperator, type Expression } from '../../../engine/floorplan/slicing/expression';
import type { CodeScene } from './code-view';

/** The places of an expression's cuts. `view.cut` counts them from 1. */
export function cutsOf(tokens: Expression): number[] {
  return [...tokens.keys()].filter((at) => isOperator(tokens[at]));
}

/** The place of the cut under the pointer, or else of the chosen one. */
export function pointedCut({ code, part, view }: CodeScene): number | undefined {
  const number = part ?? view.cut;
  return typeof number === 'number' ? cutsOf(code.data)[number - 1] : undefined;
}
