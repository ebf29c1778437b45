import { defineBench } from '../../app/bench';
import { countOf, formatNumber } from '../../formats/numbers';
import { linkSpec, type LinkTypes } from '../../jobs/link/spec';
import { linkResult } from '../../jobs/link/stored-result';
import { DelayInspector } from './DelayInspector';
import { LinkPicture } from './LinkPicture';
import { LinkSliders } from './LinkSliders';
import './link.css';

export const bench = defineBench<LinkTypes>({
  spec: linkSpec,
  storedResult: linkResult,
  createWorker: () => new Worker(new URL('../../../workers/link.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'L. Zhang, Y. H. Hu and C. C.-P. Chen, “Statistical timing analysis in sequential circuit for on-chip global interconnect pipelining”, DAC 2004 (as in report NSC 92-2220-E-002-019, “Timing is everything”, 2004).',
    paragraphs: [
      'A wire that takes several clock cycles is cut into stages. Noise and manufacturing make each delay a random variable, so now and then a bit misses its clock and is lost.',
      'A flip-flop starts the bit afresh at each edge, so stages fail independently and a slower clock is always safer.',
      'A latch lets a late bit straight through, and the next stage may make up the time. That allows a faster clock. But if the clock is too slow, a bit reaches the next latch while it is still open for the bit before.',
    ],
  },
  gauges: () => [],
  live: true,
  steady: true,
  describe: ({ link }) => `${countOf(link.stages, 'stage')} of ${formatNumber(link.wire.mean)} ps`,
  items: () => [],
  headline: () => ({
    label: 'Peak throughput',
    of: ({ peakGbps }) => peakGbps,
    format: (gbps) => `${formatNumber(gbps)} Gb/s`,
  }),
  Picture: LinkPicture,
  Inspector: DelayInspector,
  Knobs: LinkSliders,
  tables: [],
});
