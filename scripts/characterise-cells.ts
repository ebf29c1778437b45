/** Simulates the built-in cells, and writes their tables into the source. */
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { characterise } from '../src/engine/timing/library/characterise';
import { packCell } from '../src/engine/timing/library/packed';
import { CHARACTERISED, primitiveName } from '../src/engine/timing/library/primitives';
import { primitiveRig } from '../src/jobs/timing/characterise-built-in';

const TARGET = 'src/engine/timing/library/built-in-tables.ts';

const cells = CHARACTERISED.map((gate) => {
  const name = primitiveName(gate);
  const work = characterise(name, primitiveRig(gate));
  let step = work.next();
  while (!step.done) step = work.next();
  console.log(name);
  return [name, packCell(step.value)] as const;
});

const source = `/** Written by \`npm run cells\`. Do not edit. */
import type { PackedCell } from './packed';

export const PACKED_CELLS: Record<string, PackedCell> = ${JSON.stringify(Object.fromEntries(cells))};
`;
writeFileSync(TARGET, await format(source, { ...(await resolveConfig(TARGET)), filepath: TARGET }));
