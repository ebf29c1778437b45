/** Colours that mean something. The page maps them to its theme; exported pictures use the values here. */
export const ROLE_COLOURS = {
  paper: '#ffffff',
  wash: '#f1f3f6',
  ink: '#1b2130',
  muted: '#5b6577',
  faint: '#c3cad6',
  accent: '#1f5fd6',
  danger: '#c4261d',
  // Okabe and Ito's set, which stays distinct under colour blindness.
  series0: '#0072b2',
  series1: '#d55e00',
  series2: '#009e73',
  series3: '#b8609a',
  series4: '#b97f00',
  series5: '#3d9bd4',
  series6: '#6a51a3',
  series7: '#6b6b6b',
} as const;

export type Role = keyof typeof ROLE_COLOURS;
export type Colour = Role | `#${string}`;

const SERIES_COUNT = 8;

export function isRole(colour: Colour): colour is Role {
  return !colour.startsWith('#');
}

export function seriesColour(index: number): Role {
  return `series${index % SERIES_COUNT}` as Role;
}

/** Paul Tol's light set: safe under colour blindness, and pale enough to carry `ON_FILL` text. */
const FILLS = [
  '#8cb6e3',
  '#f0997b',
  '#eedd88',
  '#63c6a9',
  '#ffb7c5',
  '#a6e1ff',
  '#c3d251',
  '#c9bde8',
] as const;
export const ON_FILL = '#1b2130';
/** For constraints. It shows on the pale fills, and on the paper of both themes. */
export const RULE = '#8a4fd8';

export function fillColour(index: number): Colour {
  return FILLS[index % FILLS.length];
}

/** The letters that each name begins with (`cpu` for `cpu0` and `cpu_l2`), unless they make too few families. */
export function familiesOf(names: string[]): string[] | undefined {
  const families = names.map((name) => /^[a-z]*/.exec(name.toLowerCase())?.[0] ?? '');
  return new Set(families).size > 2 ? families : undefined;
}

/** The names of a family share a colour. */
export function fillsByName(names: string[]): Colour[] {
  const families = familiesOf(names);
  const ranks = new Map([...new Set(families)].map((family, rank) => [family, rank]));
  return names.map((_, index) => fillColour(families ? (ranks.get(families[index]) ?? 0) : index));
}
