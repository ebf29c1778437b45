import { useEffect } from 'react';

/** Parts of the screen come and go with the run, and load lazily. */
const SEARCH_EVERY_MS = 400;
const WORDED = 'dt, button, label, summary, th, h2, h3, figcaption';
/** What a word stands for, where that is more than the word. */
const WHOLES = '.figures > div, .field, figure';

/** Rings the parts of the screen that a step names, by their label or their words. */
export function useLook(names: string[] | undefined): void {
  useEffect(() => {
    if (!names) return undefined;
    const ringed = new Set<Element>();
    const ring = () => {
      for (const name of names)
        for (const element of find(name)) {
          element.setAttribute('data-look', name);
          ringed.add(element);
        }
    };
    ring();
    const timer = setInterval(ring, SEARCH_EVERY_MS);
    return () => {
      clearInterval(timer);
      for (const element of ringed) element.removeAttribute('data-look');
    };
  }, [names]);
}

function find(name: string): Element[] {
  const isMeant = (element: Element) =>
    !element.closest('nav, .prose') && element.getClientRects().length > 0;
  const labelled = [...document.querySelectorAll(`[aria-label="${CSS.escape(name)}"]`)];
  const worded = [...document.querySelectorAll(WORDED)].filter(({ textContent }) => textContent === name);
  const found = [
    ...labelled,
    ...worded.map((element) => element.closest(element.matches('h2') ? 'section' : WHOLES) ?? element),
  ].filter(isMeant);
  return found.filter((element) => !found.some((other) => other !== element && other.contains(element)));
}
