export const MAX_HIERARCHY_DEPTH = 64;
/** Of expressions, Liberty groups and Tcl brackets. */
export const MAX_NESTING = 100;
export const MAX_BUS_WIDTH = 65_536;
export const MAX_FAN_IN = 1024;
/** Nets, instances and pins together, once buses and hierarchy are expanded. */
export const MAX_EXPANSION = 10_000_000;
export const MAX_TCL_COMMANDS = 1_000_000;
/** Characters substituted and names compared. */
export const MAX_TCL_WORK = 100_000_000;
export const MAX_CLOCKS = 15;
