import { createContext, use, useId, useLayoutEffect } from 'react';
import { createStore, useStore } from 'zustand';
import type { Rect, Size } from '../../engine/geometry';

type Sizes = Record<string, Size | undefined>;

export const createScaleGroup = () => createStore<Sizes>(() => ({}));

const ALONE = createScaleGroup();
export const ScaleGroup = createContext(ALONE);

/** The bounds to fit: within `OneScale`, grown round their centre to the largest of the group. */
export function useSharedBounds(bounds: Rect): Rect {
  const group = use(ScaleGroup);
  const id = useId();
  const { x, y, w, h } = bounds;
  useLayoutEffect(() => {
    if (group === ALONE) return undefined;
    group.setState({ [id]: { width: w, height: h } });
    return () => group.setState({ [id]: undefined });
  }, [group, id, w, h]);
  const largest = (side: keyof Size) => (sizes: Sizes) =>
    Math.max(0, ...Object.values(sizes).map((size) => size?.[side] ?? 0));
  const width = Math.max(w, useStore(group, largest('width')));
  const height = Math.max(h, useStore(group, largest('height')));
  return { x: x - (width - w) / 2, y: y - (height - h) / 2, w: width, h: height };
}
