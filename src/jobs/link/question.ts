/** Each figure of a delay comes from its option if that is set, else from the samples, else from Table I. */
import { TABLE_I, type Delay, type Link } from '../../engine/link/link';
import { gaussian, meanAndSigma, shapeOf, sigmaOf } from '../../engine/link/spread';
import type { Question, SweepKind } from '../../engine/link/study';
import type { Report } from '../../formats/diagnostic';
import type { Quantity } from '../../formats/link/formats';
import type { Samples } from '../../formats/link/read-samples';
import type { LinkOptions } from './options';

export function questionOf(options: LinkOptions, samples: Samples, report: Report): Question {
  const link = linkOf(options, samples, report);
  const { ghz, ber, guardSigmas, trials, seed, maxStages, sweep, lengthMm, psPerMm } = options;
  const sweeps = new Set<SweepKind>(sweep === 'none' ? [] : [sweep]);
  if (lengthMm !== undefined) sweeps.add('length');
  const totalPs = lengthMm === undefined ? link.stages * link.wire.mean : lengthMm * psPerMm;
  const rival = rivalOf(link);
  return {
    link,
    rival,
    ghz,
    targetBer: ber,
    guardSigmas,
    trials,
    seed,
    maxStages,
    totalPs,
    sweeps: [...sweeps],
  };
}

function linkOf(options: LinkOptions, samples: Samples, report: Report): Link {
  const { element, stages } = options;
  function delay(quantity: Quantity, fallback: Delay): Delay {
    const mean = quantity === 'clock' ? undefined : options[`${quantity}Ps`];
    const sigma = options[`${quantity}SigmaPs`];
    const values = samples[quantity];
    if (!values)
      return { mean: mean ?? fallback.mean, spread: sigma === undefined ? fallback.spread : gaussian(sigma) };
    if (mean !== undefined)
      report.warn({ option: `${quantity}Ps` }, `This replaces the mean of the ${quantity} samples.`);
    if (sigma !== undefined)
      report.warn({ option: `${quantity}SigmaPs` }, `This replaces the sigma of the ${quantity} samples.`);
    const measured = meanAndSigma(values);
    const width = sigma ?? measured.sigma;
    return {
      mean: mean ?? measured.mean,
      spread: options.fit === 'shape' ? shapeOf(values, width) : gaussian(width),
    };
  }
  const wire = delay('wire', fromTable(TABLE_I.wire));
  const prop = delay('prop', fromTable(TABLE_I[element].prop));
  const setup = delay('setup', fromTable(TABLE_I[element].setup));
  const data = delay('data', { ...setup, mean: Math.max(0, setup.mean) });
  const jitter = delay('clock', fromTable({ mean: 0, sigma: TABLE_I.clockSigma })).spread;

  if (Math.min(prop.mean, prop.mean + setup.mean) + wire.mean < 1)
    report.fail(
      { option: 'propPs' },
      'A stage takes under 1 ps; expected at least that.',
      'Give the wire or the clock to Q a longer delay, in ps.',
    );
  if (element === 'dff' && (samples.data || (options.dataPs ?? options.dataSigmaPs) !== undefined))
    report.warn(
      { option: 'element' },
      'A flip-flop is never transparent, so the D to Q delay has no effect.',
    );
  if (element === 'latch' && sigmaOf(jitter) > (prop.mean + wire.mean) / 4)
    report.warn(
      { option: 'clockSigmaPs' },
      'The clock varies so much that its edges may cross; the BER is rough.',
    );
  return { element, stages, wire, prop, setup, data, jitter };
}

/** Options and samples describe the chosen element, so the other keeps its column of Table I. */
function rivalOf(link: Link): Link {
  const element = link.element === 'dff' ? 'latch' : 'dff';
  const setup = fromTable(TABLE_I[element].setup);
  return { ...link, element, prop: fromTable(TABLE_I[element].prop), setup, data: setup };
}

function fromTable({ mean, sigma }: { mean: number; sigma: number }): Delay {
  return { mean, spread: gaussian(sigma) };
}
