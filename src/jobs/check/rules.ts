/** By bench, the options that bear on a verdict. The others only steer a search. */
export const PLAN_RULES = [
  'whitespace',
  'aspect',
  'outline',
  'aspectRange',
  'pads',
  'pins',
  'rotate',
  'alpha',
] as const;
export const MACRO_RULES = ['halo', 'rotate'] as const;
