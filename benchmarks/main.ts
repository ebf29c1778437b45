/** `npm run bench` runs every benchmark; `npm run bench -- NAME...` those whose names begin so. */
import { cpus } from 'node:os';
import { hasPeer } from '../src/testing/peers';
import { hasData } from '../src/testing/shared-data';
import { arrayBenchmark } from './array';
import { busBenchmark } from './bus';
import { circuitSpeed } from './circuit';
import { constraintsBenchmark } from './constraints';
import { endurance } from './endurance';
import * as floorplan from './floorplan';
import { hisimAgainstFlat, hisimScale } from './hisim';
import { lessonClaims } from './lessons';
import { linkAccuracy, linkSliders } from './link';
import { macroBaseline, macroQuality } from './macro';
import { markingBenchmark } from './marking';
import { pageBenchmark } from './page';
import { pipelineBenchmark } from './pipeline';
import { planViewer } from './plan-viewer';
import { powerGrids } from './power-grids';
import { readingGrowth } from './reading';
import { ngspiceVersion } from './simulators';
import { temporalBenchmark } from './temporal';
import { throughputBenchmark } from './throughput';
import { timingPeer } from './timing';
import { timingFormal, timingIscas } from './timing-formal';
import { waveViewer } from './wave-viewer';

/** Older releases are several times slower on large decks, and would flatter Kiln. */
const LEAST_NGSPICE = 46;

function besideNgspice(run: () => void): () => void {
  return () => {
    if (!hasPeer('ngspice')) return;
    const version = ngspiceVersion();
    if (!(version >= LEAST_NGSPICE))
      return console.warn(`Skipped: found ngspice ${version}; expected ${LEAST_NGSPICE} or later.`);
    console.log(`\nThe peer is ngspice ${version}.`);
    run();
  };
}

const BENCHMARKS: Record<string, { data: string; run: () => void | Promise<void> }> = {
  'floorplan-quality': { data: 'floorplan', run: floorplan.quality },
  'floorplan-short': { data: 'floorplan', run: floorplan.shortRuns },
  'floorplan-outlines': { data: 'floorplan', run: floorplan.outlines },
  'floorplan-rate': { data: 'floorplan', run: floorplan.moveRate },
  'floorplan-schedules': { data: 'floorplan', run: floorplan.schedules },
  'floorplan-representations': { data: 'floorplan', run: floorplan.representations },
  'floorplan-constraints': { data: '', run: constraintsBenchmark },
  array: { data: '', run: arrayBenchmark },
  bus: { data: 'floorplan', run: busBenchmark },
  lessons: { data: '', run: lessonClaims },
  marking: { data: 'floorplan', run: markingBenchmark },
  'page-load': { data: 'floorplan', run: pageBenchmark },
  'page-endurance': { data: '', run: endurance },
  reading: { data: '', run: readingGrowth },
  'circuit-speed': { data: '', run: besideNgspice(circuitSpeed) },
  'circuit-grids': { data: 'spice', run: besideNgspice(powerGrids) },
  'circuit-viewer': { data: '', run: waveViewer },
  'hisim-flat': { data: '', run: hisimAgainstFlat },
  'hisim-scale': { data: '', run: hisimScale },
  'link-accuracy': { data: '', run: linkAccuracy },
  'link-sliders': { data: '', run: linkSliders },
  'macro-quality': { data: 'macro', run: macroQuality },
  'macro-baseline': { data: 'macro', run: macroBaseline },
  'macro-viewer': { data: 'macro', run: planViewer },
  pipeline: { data: '', run: pipelineBenchmark },
  temporal: { data: 'temporal', run: temporalBenchmark },
  throughput: { data: 'floorplan', run: throughputBenchmark },
  'timing-peer': { data: 'timing', run: timingPeer },
  'timing-formal': { data: 'timing', run: timingFormal },
  'timing-formal-iscas': { data: 'timing', run: timingIscas },
};

const wanted = process.argv.slice(2);
const chosen = Object.keys(BENCHMARKS).filter(
  (name) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)),
);
if (chosen.length === 0) throw new Error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of chosen)
  if (!BENCHMARKS[name].data || hasData(BENCHMARKS[name].data)) await BENCHMARKS[name].run();
