import type { Move } from '../../anneal/problem';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import { LikeSized } from '../like-sized';
import { complement, H, isOperator, normalise, startOf, V, type Expression } from './expression';
import { exchange } from './wong-liu';

/** Each kind's share of all moves, added up. The rest are Wong and Liu's. */
const UP_TO = { swap: 0.45, move: 0.6, mirror: 0.7, turn: 0.75 };
const LIKE_SIZED_SWAPS = 0.85;

/** Kiln's own moves. Wong and Liu's need many steps, most of them uphill, to take a block across a large plan. */
export class FarMoves {
  private readonly likeSized: LikeSized;
  private operation = '';
  private block = 0;
  private other = 0;

  constructor(
    private readonly instance: Instance,
    private readonly tokens: Expression,
  ) {
    this.likeSized = new LikeSized(instance);
  }

  /** Returns false if it leaves this turn to Wong and Liu's moves. */
  apply(random: Random): boolean {
    const kind = random.next();
    if (kind < UP_TO.swap) this.swap(random);
    else if (kind < UP_TO.move) this.move(random);
    else if (kind < UP_TO.mirror) this.mirror(random);
    else if (kind < UP_TO.turn) this.turn(random);
    else return false;
    return true;
  }

  describe(): Move {
    return { operation: this.operation, items: [...new Set([this.block, this.other])] };
  }

  private swap(random: Random): void {
    const { tokens } = this;
    const { count } = this.instance;
    this.operation = 'swap';
    this.block = random.below(count);
    this.other = random.chance(LIKE_SIZED_SWAPS)
      ? this.likeSized.pick(this.block, random)
      : (this.block + 1 + random.below(count - 1)) % count;
    exchange(tokens, tokens.indexOf(this.block), tokens.indexOf(this.other));
  }

  /** Takes a block out with its cut, and cuts another part of the plan for it. */
  private move(random: Random): void {
    const { tokens } = this;
    this.operation = 'move';
    this.block = this.other = random.below(this.instance.count);
    const at = tokens.indexOf(this.block);
    let cut = at;
    let later = 0;
    do later += isOperator(tokens[++cut]) ? -1 : 1;
    while (later > 0);
    tokens.copyWithin(cut, cut + 1).copyWithin(at, at + 1);

    const end = random.below(tokens.length - 2);
    const place = random.chance(0.5) ? startOf(tokens, end) : end + 1;
    tokens.copyWithin(place + 1, place).copyWithin(end + 3, end + 2);
    tokens[place] = this.block;
    tokens[end + 2] = random.chance(0.5) ? V : H;
    normalise(tokens);
  }

  /** Exchanges the two sides of a cut, which changes wires but no area. */
  private mirror(random: Random): void {
    const { tokens } = this;
    const cut = this.anyCut(random);
    const second = startOf(tokens, cut - 1);
    const first = startOf(tokens, second - 1);
    this.operation = 'swap the two sides of the cut between';
    this.block = tokens[first];
    this.other = tokens[second];
    reverse(tokens, first, second - 1);
    reverse(tokens, second, cut - 1);
    reverse(tokens, first, cut - 1);
    normalise(tokens);
  }

  /** Complements every cut of a sub-expression, which lays that part of the plan on its side. */
  private turn(random: Random): void {
    const { tokens } = this;
    const cut = this.anyCut(random);
    const start = startOf(tokens, cut);
    this.operation = 'flip every cut of a part that begins with';
    this.block = this.other = tokens[start];
    for (let at = start; at <= cut; at++) if (isOperator(tokens[at])) tokens[at] = complement(tokens[at]);
    normalise(tokens);
  }

  private anyCut(random: Random): number {
    let at = 0;
    while (!isOperator(this.tokens[at])) at = random.below(this.tokens.length);
    return at;
  }
}

function reverse(tokens: Expression, from: number, to: number): void {
  for (let low = from, high = to; low < high; low++, high--) exchange(tokens, low, high);
}
