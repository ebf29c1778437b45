/** The transistor cells of the generated circuits. */
import { indices } from '../../engine/numeric';

/** Inverters side by side in each stage of a buffer. */
const STAGES = [1, 2, 3, 4];
export const BUFFER = { transistors: 2 * STAGES.reduce((a, b) => a + b), innerNodes: STAGES.length - 1 };

export function inverterLines(name: string, input: string, output: string): string[] {
  return [
    `mp${name} ${output} ${input} vdd vdd pfet w=7.5u l=0.18u`,
    `mn${name} ${output} ${input} 0 0 nfet w=3u l=0.18u`,
  ];
}

export function cellLines(): string[] {
  const nodes = ['a', ...indices(BUFFER.innerNodes).map((stage) => `s${stage}`), 'y'];
  return [
    '.model nfet nmos level=1 vto=0.42 kp=260u gamma=0.45 phi=0.85 lambda=0.09 cgso=0.8n cgdo=0.4n',
    '.model pfet pmos level=1 vto=-0.44 kp=85u gamma=0.4 phi=0.85 lambda=0.12 cgso=0.8n cgdo=0.4n',
    '.subckt buffer a y vdd',
    ...STAGES.flatMap((fingers, stage) => [
      ...indices(fingers).flatMap((finger) =>
        inverterLines(`${stage}${finger}`, nodes[stage], nodes[stage + 1]),
      ),
      `c${stage} ${nodes[stage + 1]} 0 ${15 * fingers}f`,
    ]),
    '.ends',
  ];
}
