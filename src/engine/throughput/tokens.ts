import type { Arc } from '../graph/order';

/**
 * The system of the thesis's section 2.1, clock by clock. Every block starts with one token on its output. It
 * fires when each of its inputs has a token, and otherwise sends a bubble. Tokens that come early queue.
 */
export class TokenSimulation {
  clock = 0;
  /** Per block: how often it has fired, and whether it did on the last clock. */
  readonly firings: Float64Array;
  readonly fired: Uint8Array;
  /** Per channel, the tokens that wait at its end. */
  readonly queued: Float64Array;

  /** Per channel, a ring of what its sender sent on the last `delay` clocks. */
  private readonly stages: Uint8Array[];

  constructor(
    count: number,
    private readonly channels: (Arc & { delay: number })[],
  ) {
    this.firings = new Float64Array(count);
    this.fired = new Uint8Array(count).fill(1);
    this.queued = new Float64Array(channels.length);
    this.stages = channels.map(({ delay }) => new Uint8Array(delay).fill(1, 0, 1));
  }

  /** Whether a stage of a channel holds a token. Stage 0 is within the sender, and the last feeds the receiver. */
  holds(channel: number, stage: number): boolean {
    const ring = this.stages[channel];
    return ring[(this.clock + ring.length - stage) % ring.length] === 1;
  }

  advance(clocks: number): this {
    const { channels, stages, queued, fired, firings } = this;
    for (let done = 0; done < clocks; done++) {
      const clock = ++this.clock;
      fired.fill(1);
      for (let channel = 0; channel < channels.length; channel++) {
        queued[channel] += stages[channel][clock % stages[channel].length];
        if (queued[channel] === 0) fired[channels[channel].to] = 0;
      }
      for (let channel = 0; channel < channels.length; channel++) {
        const { from, to, delay } = channels[channel];
        queued[channel] -= fired[to];
        stages[channel][clock % delay] = fired[from];
      }
      for (let block = 0; block < fired.length; block++) firings[block] += fired[block];
    }
    return this;
  }
}

/** Runs to `clock`. The rate is that of the slowest block from half way, when the pipelines have had time to fill. */
export function measureTokens(count: number, channels: (Arc & { delay: number })[], clock: number) {
  const since = Math.floor(clock / 2);
  const simulation = new TokenSimulation(count, channels).advance(since);
  const earlier = simulation.firings.slice();
  const sent = simulation.advance(clock - since).firings.map((firings, block) => firings - earlier[block]);
  return { simulation, since, rate: Math.min(...sent) / (clock - since) };
}
