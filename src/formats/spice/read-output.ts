/** `.print`, `.plot`, `.probe` and `.save`: which signals to keep. */
import type { Analysis } from '../../engine/circuit/circuit';
import type { Card } from './card';
import type { Instance } from './netlist';
import { ANALYSIS_TYPES } from './read-analysis';
import { normaliseSignal, probeFor } from './signals';

export interface Output {
  analysis?: Analysis['type'];
  signals: string[];
  /** It also says `all` or `v(*)`. */
  everything?: boolean;
}

/** Anything of the form `name(a)` or `name(a,b)`, or a branch. */
const MENTION = /(?<![\w.])(?:([a-z]\w*)\(([^(){}']+)\)|[\w.]+#branch)/g;
const SIGNAL = /^([vi])(?:db|m|p|r|i)?$/;
/** Powers, and currents by terminal. */
const OTHER_QUANTITY = /^(p|i[1-4bcdegsx]|isub|l[vx]\d+)$/;
const EVERYTHING = /^(all[vi]?|[vi]\(\*\)|\*)$/;
const PLOT_WORDS =
  /^(vs|[xy]limit|[xy]log|loglog|linear|[xy]delta|retraceplot|col|line|time|frequency|[^a-z]*|-?[\d.]+[a-z]*)$/;

export function readOutput(card: Card, { netlist, parameters }: Instance): Output | undefined {
  const analysis = ANALYSIS_TYPES.find((type) => card.accept(type));
  const signals = new Set<string>();
  let everything: true | undefined;
  while (!card.done) {
    if (card.atAssignment || ['title', 'xlabel', 'ylabel'].includes(card.peek())) card.at += 2;
    else if (card.accept(')') || card.accept('=')) continue;
    else {
      const word = card.at;
      const ignore = (name: string) =>
        netlist.notices.add('Not recorded, as the circuit has no such signal', name, card, word);
      const keep = (name: string) => (probeFor(netlist.circuit, name) ? signals.add(name) : ignore(name));
      if (card.peek().startsWith('>')) {
        netlist.notices.add(
          'Never executed, as they run programs or write files',
          `${card.name} >`,
          card,
          word,
        );
        break;
      }
      const spaced = SIGNAL.test(card.peek()) && card.peek(1) === '(' ? card.word('a signal') : '';
      const text = spaced + card.term('a signal').text.replace(/\s+/g, '');
      if (EVERYTHING.test(text)) {
        everything = true;
        continue;
      }
      const mentions = Array.from(text.matchAll(MENTION));
      for (const [whole, name, inside] of mentions) {
        if (!name) keep(normaliseSignal(whole));
        else if (SIGNAL.test(name)) keep(`${name[0]}(${inside})`);
        else if (OTHER_QUANTITY.test(name)) ignore(whole);
        else if (netlist.nodes.has(inside)) keep(`v(${inside})`);
      }
      if (mentions.length > 0) continue;
      if (/^[a-z_]/.test(text) && netlist.nodes.has(text)) keep(`v(${text})`);
      else if (!PLOT_WORDS.test(text) && !parameters.has(text)) ignore(text);
    }
  }
  return signals.size > 0 || everything ? { analysis, signals: [...signals], everything } : undefined;
}
