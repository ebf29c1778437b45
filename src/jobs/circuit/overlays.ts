/** Raw files, whose signals are drawn over the deck's of the same names. */
import type { Analysis } from '../../engine/circuit/circuit';
import type { Waves } from '../../engine/circuit/waves';
import { detectFormat } from '../../formats/detect';
import type { Report } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import { readRaw } from '../../formats/spice/results/raw';
import { quoteAll } from '../../formats/wording';
import type { RecordingPlan } from './recording-plan';

/** Warns of a file from which nothing can be drawn. */
export function readOverlays(
  files: SourceFile[],
  plans: Map<Analysis, RecordingPlan>,
  report: Report,
): Waves[] {
  return files
    .filter((file) => detectFormat(file)?.id === 'raw')
    .flatMap((file) => {
      const plots = readRaw(file, report);
      const reason = mismatchOf(plots, plans);
      if (reason)
        report.warn(
          { file: file.name },
          `Nothing of this raw file is drawn: ${reason}.`,
          'Open the deck that it came from, and drop it again.',
        );
      return plots;
    });
}

function mismatchOf(plots: Waves[], plans: Map<Analysis, RecordingPlan>): string | undefined {
  const sweeps = plots.filter(({ type }) => type !== 'op');
  if (sweeps.length === 0) return 'it has no dc, ac or tran plot';
  const pairs = [...plans].flatMap(([{ type }, { reported }]) =>
    sweeps.filter((plot) => plot.type === type).map(({ signals }) => ({ signals, reported })),
  );
  if (pairs.length === 0) return `the deck has no ".${sweeps[0].type}" analysis`;
  if (pairs.some(({ signals, reported }) => reported.some((name) => Object.hasOwn(signals, name))))
    return undefined;
  const [{ signals, reported }] = pairs;
  return `it has ${quoteAll(Object.keys(signals)) || 'no signal'}, and the deck records ${quoteAll(reported)}`;
}
