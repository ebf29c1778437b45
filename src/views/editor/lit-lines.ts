import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

export const lightLines = StateEffect.define<number[]>();

const LIT = Decoration.line({ class: 'lit' });

export const litLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, changes, state: { doc } }) {
    const lines = effects.find((effect) => effect.is(lightLines))?.value as number[] | undefined;
    if (!lines) return lit.map(changes);
    const present = lines.filter((line) => line <= doc.lines);
    return Decoration.set(
      present.map((line) => LIT.range(doc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});
