import { useEffect, useRef, useState } from 'react';
import type { Design } from '../../../engine/floorplan/design';
import { MOMENTS, momentsOf, type Moment } from './moments';

const [MOMENT_MS, ADMIRED_MS] = [200, 5000];

/** `playing` shows one run after another, each from the next seed. `still` works unseen, and shows only the end. */
export type Pace = 'playing' | 'resting' | 'still';

function* runs(design: Design): Generator<Moment[], never> {
  for (let seed = 1; ; seed++) {
    let moments: Moment[] = [];
    for (const moment of momentsOf(design, seed)) yield (moments = [...moments, moment]);
  }
}

/** The moments of the present run so far. */
export function useShow(design: Design, pace: Pace): Moment[] {
  const [show] = useState(() => runs(design));
  const [moments, setMoments] = useState<Moment[]>([]);
  const latest = useRef(moments);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const hasEnded = () => latest.current.length === MOMENTS;
    const plan = () => {
      if (pace === 'resting' || (pace === 'still' && hasEnded())) return;
      const isSeen = pace === 'playing' && latest.current.length > 0;
      timer = setTimeout(advance, hasEnded() ? ADMIRED_MS : isSeen ? MOMENT_MS : 0);
    };
    const advance = () => {
      latest.current = show.next().value;
      if (pace === 'playing' || hasEnded()) setMoments(latest.current);
      plan();
    };
    plan();
    return () => clearTimeout(timer);
  }, [show, pace]);
  return moments;
}
