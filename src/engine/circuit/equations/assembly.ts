/** Turns elements into linear entries, independent sources and nonlinear devices. */
import { type Circuit, type Element, GROUND, type Model } from '../circuit';
import { Behavioural } from '../devices/behavioural';
import { Bipolar } from '../devices/bipolar';
import { Bsim } from '../devices/bsim/bsim';
import { bsimVersion } from '../devices/bsim/card';
import type { NonlinearDevice } from '../devices/device';
import { Diode } from '../devices/diode';
import { Mosfet } from '../devices/mos/mosfet';
import type { Site } from '../devices/site';
import { Switch } from '../devices/switch';
import { TransmissionLine } from '../devices/transmission-line';
import { type Card, cardOf } from '../models';
import type { FullSettings } from '../settings';
import { setsVoltage } from '../topology';
import { conductanceOf, LinearPart } from './linear-part';
import { Sources } from './sources';
import { Unknowns } from './unknowns';

const SEMICONDUCTORS = { diode: Diode, bjt: Bipolar, mosfet: Mosfet };

export class Assembly implements Site {
  readonly unknowns: Unknowns;
  readonly linear: LinearPart;
  readonly sources = new Sources();
  readonly devices: NonlinearDevice[] = [];
  element = 0;
  private readonly cards = new Map<Model, Card>();

  constructor(
    private readonly circuit: Circuit,
    readonly settings: FullSettings,
  ) {
    this.unknowns = new Unknowns(circuit);
    this.linear = new LinearPart(4 * circuit.elements.length + circuit.nodes.length);
  }

  /** Adds the next `count` elements. True if more are left. */
  addSome(count: number): boolean {
    const { elements } = this.circuit;
    const end = Math.min(elements.length, this.element + count);
    for (; this.element < end; this.element++) this.add(elements[this.element]);
    return end < elements.length;
  }

  card(model: Model): Card {
    const card = this.cards.get(model) ?? cardOf(model);
    this.cards.set(model, card);
    return card;
  }

  innerNode(outer: number, label: string): number {
    const inner = this.unknowns.add(this.element, label);
    this.unknowns.outerNode.set(inner, outer);
    return inner;
  }

  behind(node: number, ohms: number, label: string): number {
    if (ohms === 0) return node;
    const inner = this.innerNode(node, label);
    this.linear.between(node, inner, 1 / ohms);

    return inner;
  }

  private add(element: Element): void {
    const { unknowns, linear, devices, settings, element: index } = this;
    const nodes = unknowns.nodesOf(index);
    const branch = unknowns.branch[index];
    if (branch !== 0) linear.branch(element.nodes[0], setsVoltage(element) ? nodes[1] : nodes[0], branch);
    // A voltage enters its branch's row as a current enters a node's.
    const from = setsVoltage(element) ? GROUND : nodes[0];
    const to = setsVoltage(element) ? branch : nodes[1];
    switch (element.kind) {
      case 'resistor':
        linear.between(from, to, conductanceOf(element, settings));
        break;
      case 'capacitor':
        linear.between(from, to, 0, element.capacitance);
        break;
      case 'inductor':
        linear.add(branch, branch, 0 - (element.resistance ?? 0), -element.inductance);
        break;
      case 'line':
        devices.push(new TransmissionLine(element.impedance, element.delay, nodes, this));
        break;
      case 'coupling':
        this.couple(element.first, element.second, element.k);
        break;
      case 'voltage':
      case 'current':
        this.sources.add(index, element, from, to);
        break;
      case 'controlled':
        linear.transfer(from, to, ...unknowns.sensed(element.control), element.gain);
        break;
      case 'behavioural': {
        const inputs = new Map([...element.inputs].map(([name, probe]) => [name, unknowns.sensed(probe)]));
        const tolerance = element.output === 'voltage' ? settings.vntol : settings.abstol;
        devices.push(new Behavioural(index, element.expression, [from, to], inputs, tolerance));
        break;
      }
      case 'switch':
        devices.push(new Switch(index, element, nodes, unknowns.sensed(element.control)));
        break;
      default:
        devices.push(
          new (bsimVersion(element.model) ? Bsim : SEMICONDUCTORS[element.kind])({ ...element, nodes }, this),
        );
    }
  }

  private couple(first: number, second: number, k: number): void {
    const { branch } = this.unknowns;
    const [a, b] = [this.circuit.elements[first], this.circuit.elements[second]];
    if (a.kind !== 'inductor' || b.kind !== 'inductor') return;
    const mutual = k * Math.sqrt(Math.abs(a.inductance * b.inductance));
    this.linear.add(branch[first], branch[second], 0, -mutual);
    this.linear.add(branch[second], branch[first], 0, -mutual);
  }
}
