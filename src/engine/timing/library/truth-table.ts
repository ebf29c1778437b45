/** From a truth table, whose row r sets pin p to bit p of r, to a short formula. */
import type { Logic } from '../cells';

const input = (pin: number): Logic => ({ op: 'input', pin });
const not = (of: Logic): Logic => ({ op: 'not', of });
const joined = (op: 'and' | 'or' | 'xor', of: Logic[]): Logic => (of.length === 1 ? of[0] : { op, of });

/** The rows, with `pin` low, in which raising it changes the output. */
export function sensitisingRows(truth: boolean[], pin: number): number[] {
  return [...truth.keys()].filter((row) => !(row & (1 << pin)) && truth[row] !== truth[row | (1 << pin)]);
}

export function logicOf(truth: boolean[]): Logic {
  const all = Array.from({ length: Math.log2(truth.length) }, (_, pin) => pin);
  const pins = all.filter((pin) => sensitisingRows(truth, pin).length > 0);
  if (pins.length === 0) return { op: 'constant', value: truth[0] };
  if (pins.every((pin) => sensitisingRows(truth, pin).length === truth.length / 2)) {
    const parity = joined('xor', pins.map(input));
    return truth[0] ? not(parity) : parity;
  }
  const [ones, zeros] = [true, false].map((value) => cover(truth, value, all));
  const cost = (terms: Logic[][]) => terms.flat().reduce((sum, { op }) => sum + (op === 'not' ? 3 : 2), 0);
  const sum = (terms: Logic[][]) =>
    joined(
      'or',
      terms.map((term) => joined('and', term)),
    );
  return cost(ones) <= cost(zeros) ? sum(ones) : not(sum(zeros));
}

/** Grows each row that is not yet covered into a prime implicant. */
function cover(truth: boolean[], value: boolean, pins: number[]): Logic[][] {
  const terms: { row: number; mask: number }[] = [];
  truth.forEach((each, row) => {
    if (each !== value || terms.some((term) => ((term.row ^ row) & term.mask) === 0)) return;
    let mask = truth.length - 1;
    for (const pin of pins) {
      const wider = mask & ~(1 << pin);
      if (truth.every((other, at) => ((at ^ row) & wider) !== 0 || other === value)) mask = wider;
    }
    terms.push({ row, mask });
  });
  return terms.map(({ row, mask }) =>
    pins.filter((pin) => mask & (1 << pin)).map((pin) => (row & (1 << pin) ? input(pin) : not(input(pin)))),
  );
}
