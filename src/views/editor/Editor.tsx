import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, type Text } from '@codemirror/state';
import { drawSelection, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Format } from '../../formats/detect';
import type { Diagnostic } from '../../formats/diagnostic';
import type { Place, SourceFile } from '../../formats/source';
import { highlighting } from './highlighting';
import { lightLines, litLines } from './lit-lines';

interface Props {
  file: SourceFile;
  family: Format['family'] | undefined;
  diagnostics: Diagnostic[];
  /** Lines of what is selected or hovered elsewhere. */
  lit: number[];
  /** Scrolled into view when it changes. */
  reveal: Place | undefined;
  onChange: (text: string) => void;
  /** The user put the caret on this line. */
  onCaret: (line: number) => void;
}

const fromOutside = Annotation.define<boolean>();
/** Sets the rest of a wrapped line apart from the start of the next. */
const HANGING_INDENT = EditorView.theme({
  '.cm-line': { paddingLeft: 'calc(4px + 2ch)', textIndent: '-2ch' },
  '.cm-gutter-lint': { width: '1.1em' },
});

/** Give it a new `key` for another file, so that each has its own undo history. */
export default function Editor({ file, family, diagnostics, lit, reveal, onChange, onCaret }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const shownText = useRef(file.text);

  const report = useEffectEvent((state: EditorState, edited: boolean) => {
    if (edited) onChange((shownText.current = state.doc.toString()));
    else onCaret(state.doc.lineAt(state.selection.main.head).number);
  });

  useEffect(() => {
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      drawSelection(),
      EditorView.lineWrapping,
      HANGING_INDENT,
      litLines,
      highlighting(family),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorState.tabSize.of(8),
      EditorView.contentAttributes.of({ 'aria-label': `Text of ${file.name}`, tabindex: '0' }),
      EditorView.updateListener.of(({ state, docChanged, selectionSet, transactions }) => {
        const byUser = !transactions.some((transaction) => transaction.annotation(fromOutside));
        if (byUser && (docChanged || selectionSet)) report(state, docChanged);
      }),
    ];
    const editor = new EditorView({
      doc: shownText.current,
      extensions,
      parent: parent.current ?? undefined,
    });
    view.current = editor;
    return () => editor.destroy();
  }, [file.name, family]);

  useEffect(() => {
    if (!view.current || file.text === shownText.current) return;
    shownText.current = file.text;
    const changes = { from: 0, to: view.current.state.doc.length, insert: file.text };
    view.current.dispatch({ changes, annotations: fromOutside.of(true) });
  }, [file.text]);

  useEffect(() => {
    if (!view.current) return;
    const { state } = view.current;
    const own = diagnostics.filter((found) => found.file === file.name && found.line);
    const marks = own.map(({ severity, message, fix, ...place }) => ({
      ...rangeOf(place, state.doc),
      severity,
      message: fix ? `${message} ${fix}` : message,
    }));
    view.current.dispatch(setDiagnostics(state, marks));
  }, [diagnostics, file.name, family]);

  useEffect(() => view.current?.dispatch({ effects: lightLines.of(lit) }), [lit]);

  useEffect(() => {
    if (!view.current || view.current.hasFocus || reveal?.file !== file.name) return;
    const { from } = rangeOf(reveal, view.current.state.doc);
    view.current.dispatch({ effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  }, [reveal, file.name]);

  return <div className="editor" ref={parent} />;
}

function rangeOf({ line = 1, column = 1, length }: Partial<Place>, text: Text): { from: number; to: number } {
  const { from, to } = text.line(Math.min(line, text.lines));
  const start = Math.min(from + column - 1, to);
  return { from: start, to: length ? Math.min(start + length, to) : to };
}
