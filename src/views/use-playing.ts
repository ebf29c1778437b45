import { useEffect, useEffectEvent, useState } from 'react';

/** While playing, calls `onTick` once per displayed frame with the seconds since the last. It returns whether to go on. */
export function usePlaying(onTick: (seconds: number) => boolean): [boolean, (playing: boolean) => void] {
  const [playing, setPlaying] = useState(false);
  const tick = useEffectEvent(onTick);
  useEffect(() => {
    if (!playing) return undefined;
    let before = performance.now();
    let request = requestAnimationFrame(function frame(now) {
      if (tick(Math.max(0, now - before) / 1000)) request = requestAnimationFrame(frame);
      else setPlaying(false);
      before = now;
    });
    return () => cancelAnimationFrame(request);
  }, [playing]);
  return [playing, setPlaying];
}
