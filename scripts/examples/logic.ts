import { indices } from '../../src/engine/numeric';

const ports = (kind: string, names: string[]) => names.map((name) => `${kind}(${name})`);
const bus = (name: string, bits: number) => indices(bits).map((bit) => `${name}${bit}`);

/** An array of full adders, with a ripple along each row. */
export function multiplier(bits: number): string {
  const lines: string[] = [];
  const gate = (name: string, kind: string, ...inputs: string[]) => (
    lines.push(`${name} = ${kind}(${inputs.join(', ')})`),
    name
  );
  const product = (a: number, b: number) => gate(`a${a}b${b}`, 'AND', `a${a}`, `b${b}`);
  const sums = indices(bits).map((a) => product(a, 0));
  for (let row = 1; row < bits; row++) {
    let carry: string | undefined;
    for (let a = 0; a < bits; a++) {
      const id = `${row}_${a}`;
      const [x, y, z] = [product(a, row), sums.at(row + a), carry].filter((net) => net !== undefined);
      const half = gate(`h${id}`, 'XOR', x, y);
      sums[row + a] = z ? gate(`s${id}`, 'XOR', half, z) : half;
      carry = z
        ? gate(`c${id}`, 'NAND', gate(`g${id}`, 'NAND', x, y), gate(`t${id}`, 'NAND', half, z))
        : gate(`c${id}`, 'AND', x, y);
    }
    if (carry) sums.push(carry);
  }
  sums.forEach((sum, bit) => gate(`p${bit}`, 'BUFF', sum));
  const heading = [
    ...ports('INPUT', [...bus('a', bits), ...bus('b', bits)]),
    ...ports('OUTPUT', bus('p', 2 * bits)),
  ];
  return [`# ${bits} by ${bits} array multiplier`, ...heading, ...lines, ''].join('\n');
}
