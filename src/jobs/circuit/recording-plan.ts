/** Which signals each analysis records and reports. */
import type { Analysis, Probe } from '../../engine/circuit/circuit';
import { signalsOf } from '../../engine/circuit/measure';
import { namesIn } from '../../engine/expression/expression';
import type { Report } from '../../formats/diagnostic';
import type { Deck } from '../../formats/spice/read-deck';
import { allProbes, allSignals, probeFor, splitSignalList } from '../../formats/spice/signals';
import { didYouMean } from '../../formats/wording';
import type { CircuitOptions } from './options';

export interface RecordingPlan {
  /** What the user or the deck named. */
  named: string[];
  reported: string[];
  /** Those, and what the measures need. */
  probes: Map<string, Probe>;
}

export function planRecording(
  deck: Deck,
  options: CircuitOptions,
  report: Report,
): Map<Analysis, RecordingPlan> {
  const { circuit, outputs, measures, traces } = deck;
  const probed = splitSignalList(options.probe ?? '');
  for (const name of probed.filter((signal) => !probeFor(circuit, signal))) {
    const fix = didYouMean(name, allSignals(circuit)) ?? 'Write v(node), v(node,node) or i(element).';
    report.error({ option: 'probe' }, `The circuit has no signal "${name}".`, fix);
  }
  const known = (names: string[]) =>
    new Map(
      names.flatMap((name) => [probeFor(circuit, name) ?? []].flat().map((probe) => [name, probe] as const)),
    );

  return new Map(
    circuit.analyses.map((analysis) => {
      const own = outputs.filter((output) => (output.analysis ?? analysis.type) === analysis.type);
      const printed = own.flatMap(({ signals }) => signals);
      const asked = probed.length > 0 ? probed : printed;
      const named = [...new Set(asked)].filter((name) => traces.has(name) || probeFor(circuit, name));
      const wantsAll =
        probed.length === 0 &&
        (named.length === 0 || options.record === 'all' || own.some(({ everything }) => everything));
      const probes = wantsAll ? allProbes(circuit) : new Map<string, Probe>();
      known(named).forEach((probe, name) => probes.set(name, probe));
      const reported = [...probes.keys(), ...named.filter((name) => traces.has(name))];
      known([...measures.flatMap(signalsOf), ...[...traces.values()].flatMap(namesIn)]).forEach(
        (probe, name) => probes.set(name, probe),
      );
      return [analysis, { named, reported, probes }];
    }),
  );
}
