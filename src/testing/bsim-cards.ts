/** The public BSIM cards, and decks built on them. */
import { readFileSync } from 'node:fs';
import { indices } from '../engine/numeric';
import { dataPath } from './shared-data';

export interface Process {
  name: string;
  /** Defines the models `n` and `p`. */
  cards(): string;
  length: number;
  vdd: number;
}

function renamed(...paths: string[]): string {
  const text = paths.map((path) => readFileSync(dataPath('spice/course', path), 'latin1')).join('\n');
  return text
    .replaceAll('\r', '')
    .replaceAll(/^\.model\s+\S+\s+([np])mos/gim, (_, type: string) => `.model ${type} ${type}mos`);
}

const FREE_PDK = 'freepdk45/FreePDK45/tran_models/models_ff';

export const PUBLIC_PROCESSES: Process[] = [
  {
    name: 'PTM 180 nm',
    cards: () => renamed('ptm/180nmnmos.pm', 'ptm/180nmpmos.pm'),
    length: 180e-9,
    vdd: 1.8,
  },
  {
    name: 'PTM 45 nm',
    cards: () => renamed('ptm/45nm_NMOS_bulk29417.pm', 'ptm/45nm_PMOS_bulk5535.pm'),
    length: 45e-9,
    vdd: 1,
  },
  ...['VTL', 'VTG', 'VTH', 'THKOX'].map((kind) => ({
    name: `FreePDK45 ${kind}`,
    cards: () => renamed(`${FREE_PDK}/NMOS_${kind}.inc`, `${FREE_PDK}/PMOS_${kind}.inc`),
    length: 50e-9,
    vdd: kind === 'THKOX' ? 1.7 : 1.1,
  })),
];

export function inverterLines(process: Process): string[] {
  const { length, vdd } = process;
  const sized = (width: number) => {
    const [area, perimeter] = [2.5 * width * length, width + 5 * length];
    return `l=${length} w=${width} ad=${area} as=${area} pd=${perimeter} ps=${perimeter}`;
  };
  return [
    process.cards(),
    '.subckt inv a y vdd',
    `mp y a vdd vdd p ${sized(10 * length)}`,
    `mn y a 0 0 n ${sized(5 * length)}`,
    '.ends',
    `vdd vdd 0 ${vdd}`,
  ];
}

/** An odd number of stages. It runs for `stop` seconds in steps of at most `step`. */
export function ringDeck(process: Process, stages: number, step: number, stop: number): string {
  const ring = indices(stages).map(
    (at) => `x${at} n${at} n${(at + 1) % stages} vdd inv\nc${at} n${at} 0 ${process.length * 2e-8}`,
  );
  return [
    `${process.name} ring`,
    ...inverterLines(process),
    ...ring,
    '.ic v(n0)=0',
    '.save v(n0)',
    `.tran ${step} ${stop}`,
    '.end',
    '',
  ].join('\n');
}
