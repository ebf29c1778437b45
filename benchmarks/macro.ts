import { readFiles } from '../src/cli/read-files';
import type { MixedDesign } from '../src/engine/macro/design';
import { sum } from '../src/engine/numeric';
import { Report } from '../src/formats/diagnostic';
import { readMixedDesign } from '../src/formats/macro/read';
import { writeBookshelf } from '../src/formats/macro/writers';
import { formatNumber, formatPercent } from '../src/formats/numbers';
import type { MacroResult } from '../src/jobs/macro/spec';
import { kilnJson, scratchFiles } from '../src/testing/kiln-command';
import { dataPath } from '../src/testing/shared-data';
import { timeKiln } from './process';
import { middle, middleSeconds, secondsWithRange, withRange } from './spread';
import { printTable, seeds, verdict } from './table';

/** RePlAce's published HPWL, the seconds allowed, and the most that the ratio may be. */
const DESIGNS = [
  ['ibm01', 2_282_370, 45, 1.2],
  ['ibm02', 4_759_440, 90, 1.2],
  ['ibm10', 27_428_500, 300, Infinity],
] as const;

const SEEDS = 3;

const aux = (name: string) => dataPath('macro', name, `${name}.aux.gz`);

const place = (...files: string[]) =>
  seeds(SEEDS).map((seed) => timeKiln<MacroResult>('macro', ...files, '--seed', seed));
const allLegal = (runs: { result: MacroResult }[]) => runs.every(({ result }) => result.legal);

export function macroQuality(): void {
  const rows = DESIGNS.map(([name, published, limit, most]) => {
    const runs = place(aux(name));
    const ratios = runs.map(({ result }) => result.hpwl / published);
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    const stages = runs[0].result.stages.map(
      ({ name }, at) =>
        [name, formatNumber(middle(runs.map(({ result }) => result.stages[at].hpwl)))] as const,
    );
    return {
      Design: name,
      ...Object.fromEntries(stages),
      'Of RePlAce’s': withRange(ratios, (ratio) => ratio.toFixed(3)),
      Seconds: secondsWithRange(runs),
      MB: Math.round(megabytes),
      Outcome: verdict(
        allLegal(runs) && middleSeconds(runs) <= limit && megabytes <= 1024 && middle(ratios) <= most,
      ),
    };
  });
  printTable('HPWL after each stage', rows);
  const files = ['ariane133_fp_placed_macros.def', 'fakeram45_256x16.lef'].map((name) =>
    dataPath('macro/ariane133', name),
  );
  const runs = place(...files);
  printTable('ariane133, with its halos', [
    {
      Macros: runs[0].result.blocks.length,
      Seconds: secondsWithRange(runs),
      '10 s': verdict(allLegal(runs) && middleSeconds(runs) <= 10),
    },
  ]);
}

/** The same design in a smaller core, with its pads moved in to match. */
function tightened(design: MixedDesign, utilisation: number): MixedDesign {
  const { components, core, rows } = design;
  const area = sum(components.map(({ kind, w, h }) => (kind === 'pad' ? 0 : w * h))) / utilisation;
  const kept = rows.slice(0, Math.round(rows.length * Math.sqrt(area / (core.w * core.h))));
  const height = sum(kept.map((row) => row.height));
  const sites = Math.ceil(area / height / rows[0].siteWidth);
  const [scaleX, scaleY] = [(sites * rows[0].siteWidth) / core.w, height / core.h];
  return {
    ...design,
    rows: kept.map((row) => ({ ...row, sites })),
    components: components.map((each) => ({
      ...each,
      at: each.at && { x: each.at.x * scaleX, y: each.at.y * scaleY },
    })),
  };
}

export async function macroBaseline(): Promise<void> {
  const [names, report] = [['ibm01', 'ibm02'], new Report()];
  const inputs = await Promise.all(names.map((name) => readFiles([aux(name)], report)));
  const rows = names.flatMap((name, at) => {
    const { design } = readMixedDesign(inputs[at], {}, report);
    const tight = scratchFiles(
      Object.fromEntries(writeBookshelf(tightened(design, 0.9)).map((file) => [file.name, file.text])),
    );
    return Object.entries({ '80%': [aux(name)], '90%': tight }).map(([Utilisation, files]) => {
      const [ours, four] = ['mp-tree', 'four-trees'].map((method) =>
        seeds(SEEDS)
          .map((seed) => kilnJson<MacroResult>('macro', ...files, '--method', method, '--seed', seed))
          .filter(({ legal }) => legal)
          .map(({ hpwl }) => hpwl),
      );
      const shown = (legal: number[]) =>
        `${legal.length > 0 ? withRange(legal, formatNumber) : '–'}, ${legal.length}/${SEEDS} legal`;
      const gain =
        ours.length > 0 && four.length > 0 ? formatPercent(1 - middle(ours) / middle(four), 1) : '–';
      return {
        Design: name,
        Utilisation,
        'MP-tree': shown(ours),
        'Four trees': shown(four),
        'Shorter by': gain,
      };
    });
  });
  printTable('MP-tree against four trees', rows);
}
