export const EXIT = { legal: 0, noLegalResult: 1, badInput: 2 } as const;
