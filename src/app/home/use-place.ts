import { useEffect, useLayoutEffect, useState } from 'react';
import type { HomeVisit } from '../navigation';

/** Kept in the browser's history when a link is followed, so that Back returns to it. */
interface Place {
  top?: number;
  query?: string;
}

const keptPlace = () => (history.state ?? {}) as Place;

function goTo({ section }: HomeVisit): void {
  const target = document.getElementById(section);
  if (!target) return scrollTo(0, 0);
  target.scrollIntoView();
  target.querySelector<HTMLElement>('input[type=search]')?.focus({ preventScroll: true });
  if (section !== 'search') target.querySelector('h2')?.focus({ preventScroll: true });
}

/** Scrolls to where the visit leads, once the page `isWhole`. Returns the text of the search. */
export function usePlace(visit: HomeVisit, isWhole: boolean): [string, (query: string) => void] {
  const [query, setQuery] = useState(keptPlace().query ?? '');
  useLayoutEffect(() => {
    const { top } = keptPlace();
    if (top !== undefined) scrollTo(0, top);
    else if (visit.section !== 'home') goTo(visit);
  }, [visit, isWhole]);
  useLayoutEffect(() => {
    if (visit.section === 'home' && keptPlace().top === undefined) goTo(visit);
  }, [visit]);
  useEffect(() => {
    const onClick = ({ target }: MouseEvent) => {
      const link = (target as Element).closest('a');
      // The address does not change, so nothing else would answer.
      if (link?.hash === location.hash) goTo(visit);
      else if (link) history.replaceState({ top: scrollY, query } satisfies Place, '');
    };
    addEventListener('click', onClick);
    return () => removeEventListener('click', onClick);
  }, [visit, query]);
  return [query, setQuery];
}
