/** Embeds the dense kernels in a module, so that they load with no fetch. */
import { writeFileSync } from 'node:fs';
import { assembleKernels, KERNELS_FOLDER } from './assemble-kernels';

writeFileSync(
  new URL('kernels-binary.ts', KERNELS_FOLDER),
  `// Generated from kernels.wat by \`npm run kernels\`.\nexport const KERNELS_BASE64 =\n  '${await assembleKernels()}';\n`,
);
