import { useState, type ReactNode } from 'react';
import { createScaleGroup, ScaleGroup } from './use-shared-bounds';

/** The drawings inside are fitted as if each were as large as the largest, so that sizes compare by eye. */
export function OneScale({ children }: { children: ReactNode }) {
  const [group] = useState(createScaleGroup);
  return <ScaleGroup value={group}>{children}</ScaleGroup>;
}
