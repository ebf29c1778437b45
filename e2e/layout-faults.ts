/** Runs in the page, so it uses nothing from outside. Lists what overflows, overlaps or is too small for a finger. */
export function layoutFaults(): string[] {
  const faults: string[] = [];
  const all = (selector: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].filter((element) => element.checkVisibility());
  const report = (element: Element, fault: string) =>
    faults.push(`${element.ariaLabel ?? (element.className || element.textContent)}: ${fault}`);
  const scrollsWithin = ({ parentElement: parent }: Element): boolean =>
    parent !== null &&
    !parent.matches('main, dialog') &&
    (getComputedStyle(parent).overflowX !== 'visible' || scrollsWithin(parent));

  if (document.documentElement.scrollWidth > innerWidth) faults.push('The page scrolls sideways.');
  for (const element of all('h1, button, input, select, canvas, figure, dialog')) {
    const box = element.getBoundingClientRect();
    const holder = element.parentElement?.closest('.pane, .lane, .stage, .dock, .top-bar, dialog');
    if (element.closest('main') && scrollsWithin(element)) continue;
    if (box.left < -1 || box.right > innerWidth + 1) report(element, 'runs off the screen');
    if (!holder || element.closest('[popover], dialog')) continue;
    const room = holder.getBoundingClientRect();
    if (box.bottom > room.bottom + 1 || box.right > room.right + 1)
      report(element, `leaves ${holder.className}`);
  }

  for (const group of all('.top-bar, .transport, .toolbar, .picture, .race, .seeds, .field, .plots')) {
    const parts = [...group.children].filter(
      (part) => part.checkVisibility() && !/absolute|fixed/.test(getComputedStyle(part).position),
    );
    for (const [at, part] of parts.entries()) {
      const box = part.getBoundingClientRect();
      const meets = ({ left, right, top, bottom }: DOMRect) =>
        Math.min(right, box.right) - Math.max(left, box.left) > 1 &&
        Math.min(bottom, box.bottom) - Math.max(top, box.top) > 1;
      if (parts.slice(at + 1).some((other) => meets(other.getBoundingClientRect())))
        report(part, 'is overlapped');
    }
  }

  for (const words of all('.field > label, .slider > span'))
    if (words.scrollWidth > words.clientWidth + 1) report(words, 'is cut off');
  for (const field of all('input[type=text], select, textarea'))
    if (parseFloat(getComputedStyle(field).fontSize) < 16) report(field, 'would make Safari zoom');
  for (const button of all(':is(.top-bar, .transport, .toolbar, .tabs, dialog) button'))
    if (button.offsetHeight < 36) report(button, 'is too small for a finger');
  return faults;
}
