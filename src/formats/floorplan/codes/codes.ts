/** A representation's code as text, and back. */
import type { Design, Rules } from '../../../engine/floorplan/design';
import type { RepresentationName, ShapedCode } from '../../../engine/floorplan/packing/representation';
import { InputError, Report, type Diagnostic } from '../../diagnostic';
import { bStarTreeNotation } from './b-star-tree';
import { CodeReader } from './code-reader';
import { cornerBlockListNotation } from './corner-block-list';
import type { Notation } from './notation';
import { polishNotation } from './polish-expression';
import { sequencePairNotation } from './sequence-pair';
import { marksOf } from './shape-marks';
import { spell } from './tokens';

export const NOTATIONS: Record<RepresentationName, Notation> = {
  'b-star-tree': bStarTreeNotation,
  'sequence-pair': sequencePairNotation,
  'corner-block-list': cornerBlockListNotation,
  slicing: polishNotation,
};

/** The code, not yet packed, or the first thing that is wrong with it. */
export type Reading = { code: ShapedCode; error?: undefined } | { code?: undefined; error: Diagnostic };

export function readCode(
  text: string,
  representation: RepresentationName,
  design: Design,
  rules: Rules,
): Reading {
  const { code, error } = readAs(text, representation, design, rules);
  if (code) return { code };
  const meant = (Object.keys(NOTATIONS) as RepresentationName[]).find(
    (other) => readAs(text, other, design, rules).code,
  );
  if (!meant) return { error };
  const message = `This is a ${NOTATIONS[meant].noun}, and a ${NOTATIONS[representation].noun} was expected.`;
  return { error: { ...error, message, fix: 'Choose that representation.' } };
}

function readAs(text: string, representation: RepresentationName, design: Design, rules: Rules): Reading {
  const notation = NOTATIONS[representation];
  const report = new Report();
  try {
    const reader = new CodeReader(text, design, rules, report);
    if (reader.tokens.length === 0)
      reader.fail(
        reader.end,
        'The code is empty.',
        `A ${notation.noun} is written as in "${notation.example}".`,
      );
    return { code: { representation, data: notation.read(reader), layout: reader.layout } };
  } catch (error) {
    if (error instanceof InputError) return { error: report.diagnostics[0] };
    throw error;
  }
}

export function remarkOn({ representation, data }: ShapedCode, { blocks }: Design): string | undefined {
  const notation = NOTATIONS[representation];
  return notation.remark?.(data, (block) => spell(blocks[block].name, notation.reserved));
}

export function writeCode({ representation, data, layout }: ShapedCode, { blocks }: Design): string {
  const notation = NOTATIONS[representation];
  const name = (block: number) => spell(blocks[block].name, notation.reserved);
  return notation.write(data, (block) => name(block) + marksOf(blocks[block], layout, block), name);
}
