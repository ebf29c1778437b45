import { useCallback, useSyncExternalStore } from 'react';

/** As in app/styles/tokens.css, where the type grows. */
export const LARGE_SCREEN = '(width >= 1600px) and (height >= 800px)';

/** Whether a media query holds. */
export function useMedia(query: string): boolean {
  const watch = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(watch, () => matchMedia(query).matches);
}
