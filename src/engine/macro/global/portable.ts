/** JavaScript engines differ in the last bit of exp, cos and powers, and hundreds of iterations would magnify that. */
export const portable = Math.fround;
