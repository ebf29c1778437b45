import { Dialog } from '../../views/Dialog';

const SHORTCUTS = [
  ['Space', 'Run or pause'],
  ['Ctrl+Enter', 'Run afresh, also while typing'],
  ['.', 'Step one move'],
  ['S', 'Stop, and keep the best so far'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
  ['Ctrl+S', 'Save or open a project'],
  ['+, −, 0, arrows', 'In a picture: zoom, fit, pan'],
  ['[, ], Esc', 'In a picture: select the previous, the next, nothing'],
  ['Arrows, Alt+arrows, R', 'On a floorplan: move the selected block, resize it, turn it'],
  ['↑, ↓', 'In a table: select the previous row, the next'],
  ['?', 'This sheet'],
];

export default function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="keys">
        {SHORTCUTS.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
      <p className="help">On a Mac, ⌘ stands for Ctrl. Tab reaches every control and picture.</p>
    </Dialog>
  );
}
