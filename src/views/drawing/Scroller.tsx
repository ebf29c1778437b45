import type { ReactNode, SyntheticEvent } from 'react';

const keep = (event: SyntheticEvent) => event.stopPropagation();

/** Holds a drawing that is taller than its pane. Wheel and finger scroll it, and never reach the drawing's zoom. */
export function Scroller({ className, children }: { className: string; children: ReactNode }) {
  return (
    <div
      className={`scroller ${className}`}
      onWheelCapture={keep}
      onTouchStartCapture={keep}
      onMouseDownCapture={keep}
    >
      {children}
    </div>
  );
}
