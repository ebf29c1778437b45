/** K. */
import { didYouMean, quote } from '../wording';
import type { Card } from './card';
import { LIMITS } from './limits';
import type { Instance } from './netlist';
import { readValue } from './values';

/** Couples every pair of the inductors named. They must have been read already. */
export function readCoupling(card: Card, instance: Instance): void {
  const { elements, circuit } = instance.netlist;
  const inductors: number[] = [];
  while (inductors.length < 2 || (card.peek(1) !== '' && card.peek(1) !== '(' && card.peek()[0] === 'l')) {
    const name = instance.prefix + card.word('an inductor');
    const index = elements.get(name) ?? -1;
    if (circuit.elements[index]?.kind !== 'inductor') {
      throw card.expected(
        'an inductor',
        didYouMean(name, elements.keys()) ?? 'Name an L element of the same subcircuit.',
        card.at - 1,
      );
    }
    if (inductors.includes(index))
      throw card.fault(card.at - 1, `${quote(name)} is coupled to itself.`, 'Name another inductor.');
    if (inductors.push(index) > LIMITS.coupledInductors) {
      throw card.fault(
        card.at - 1,
        `One line may couple ${LIMITS.coupledInductors} inductors at most.`,
        'Write a line per pair.',
      );
    }
  }
  if (card.atAssignment && card.peek() === 'k') card.at += 2;
  const k = card.done ? 0 : readValue(card, instance.parameters, 'the coupling');
  if (card.words.length === 3)
    instance.netlist.notices.add('Couplings with no value, taken as 0', card.name, card);
  card.finish();
  for (let a = 0; a < inductors.length; a++) {
    for (let b = a + 1; b < inductors.length; b++) {
      const name = inductors.length === 2 ? card.name : `${card.name}#${a + 1}#${b + 1}`;
      instance.addCoupling(card, [inductors[a], inductors[b]], k, name);
    }
  }
}
