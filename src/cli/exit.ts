/** 70 is EX_SOFTWARE of sysexits.h. */
export const EXIT = { legal: 0, noLegalResult: 1, badInput: 2, internalError: 70 } as const;
