/** The order in which the benches were last used, kept in this browser. */
const KEY = 'kiln:benches';

/** The latest first. Earlier releases kept no such list. */
export function usedBenches(): string[] {
  try {
    return localStorage.getItem(KEY)?.split(' ') ?? [];
  } catch {
    return [];
  }
}

export function noteUse(bench: string): void {
  try {
    localStorage.setItem(KEY, [...new Set([bench, ...usedBenches()])].join(' '));
  } catch {
    // The bare address then goes by when the work was saved.
  }
}
