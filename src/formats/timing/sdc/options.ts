import { FALL, RISE, type Edge } from '../../../engine/timing/cells';
import { quote } from '../../wording';
import { Refusal } from './arithmetic';

/** A command's arguments. `known` lists its options, with `=` after those that take a value. A unique prefix will do. */
export class Options {
  readonly rest: string[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(args: string[], known: string) {
    const options = known.split(' ');
    for (let at = 0; at < args.length; at++) {
      if (!/^-[a-z]/i.test(args[at])) {
        this.rest.push(args[at]);
        continue;
      }
      const word = args[at].slice(1);
      const matching = options.filter((option) => option.startsWith(word));
      const option =
        matching.length === 1 ? matching[0] : matching.find((each) => each.replace('=', '') === word);
      if (!option) throw new Refusal(`The option ${quote(args[at])} is not supported.`);
      if (option.endsWith('=') && ++at >= args.length) throw new Refusal(`The option -${word} has no value.`);
      const name = option.replace('=', '');
      if (!this.given.get(name)?.push(args[at])) this.given.set(name, [args[at]]);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  all(name: string): string[] {
    return this.given.get(name) ?? [];
  }

  get(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** The edges that it sets for the latest arrival. */
  edges(): Edge[] {
    if ((this.has('min') && !this.has('max')) || (this.has('hold') && !this.has('setup'))) {
      throw new Refusal('It concerns the earliest arrival, and hold time is not checked.');
    }
    return this.has('rise') === this.has('fall') ? [RISE, FALL] : [this.has('rise') ? RISE : FALL];
  }
}

export function numberIn(text: string | undefined, what: string, least = -Infinity): number {
  const value = text?.trim() ? Number(text) : NaN;
  if (Math.abs(value) < 1e30 && value >= least) return value;
  throw new Refusal(
    `Expected a number${least === 0 ? ' that is not negative' : ''} for ${what}, found ${text ? quote(text) : 'nothing'}.`,
  );
}
