import { useEffect } from 'react';
import { useWorkspace } from './workspace/context';

export function useShortcuts(): void {
  const workspace = useWorkspace();
  useEffect(() => {
    const { runner } = workspace;
    function actionFor({
      key,
      ctrlKey,
      metaKey,
      shiftKey,
      altKey,
      target,
    }: KeyboardEvent): (() => void) | undefined {
      const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
      const command = ctrlKey || metaKey;
      if (within('dialog') || altKey) return undefined;
      if (command && key === 'Enter') return () => runner.run();
      if (command && key === 's') return () => workspace.set({ dialog: 'projects' });
      if (within('input[type=text], textarea, select, [contenteditable]')) return undefined;
      if (command)
        return key.toLowerCase() === 'z' ? () => (shiftKey ? workspace.redo() : workspace.undo()) : undefined;
      if (key === ' ') return within('button, summary, input') ? undefined : () => runner.toggle();
      return {
        '.': () => runner.step(),
        s: () => runner.stop(),
        '?': () => workspace.set({ dialog: 'keys' }),
      }[key];
    }
    function onKeyDown(event: KeyboardEvent): void {
      const action = actionFor(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    }
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [workspace]);
}
