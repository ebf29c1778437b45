/** Where the page keeps a plan that was edited by hand. It holds over every other placement, and is nobody's answer. */
export const HAND_FILE = 'by-hand.json';
