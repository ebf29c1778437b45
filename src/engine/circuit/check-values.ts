/** Values of elements and models that the equations cannot use. */
import type { Circuit, Element, Model } from './circuit';
import { bsimVersion } from './devices/bsim/card';
import { channelSize } from './devices/bsim/geometry';
import { effectiveSize, INTRINSIC_DENSITY } from './devices/mos/process';
import { ZERO_CELSIUS } from './devices/physics';
import { SHORT_OHMS } from './equations/linear-part';
import { type Finding, shortNumber } from './finding';
import { type Card, cardOf, SUPPORTED_LEVELS } from './models';

const POSITIVE = 'n nf nr ne nc nbv bf br vj vje vjc vjs pb phi uo neff ron roff'.split(' ');
const BSIM_POSITIVE = 'tox toxe toxp toxm nch ndep nsd xj u0 vsat nj njs njd moin ngcon'.split(' ');
const NOT_NEGATIVE = 'is js ise isc isr rs rd rb rbm rc re rsh ikf ikr irb bv tox xj kappa ptf'.split(' ');

function modelFault(model: Model, card: Card): string | undefined {
  if (!SUPPORTED_LEVELS[model.type].includes(model.level))
    return `level ${model.level}, which is not supported`;
  const positive = bsimVersion(model) ? BSIM_POSITIVE : model.level > 1 ? [...POSITIVE, 'tox'] : POSITIVE;
  for (const [name, value = 0] of Object.entries(card)) {
    if (positive.includes(name) && !(value > 0)) return `${name} = ${value}, which must be above zero`;
    if (NOT_NEGATIVE.includes(name) && !(value >= 0)) return `${name} = ${value}, which must not be negative`;
  }
  const intrinsic = INTRINSIC_DENSITY / 1e6;
  if (card.nsub && card.nsub <= intrinsic)
    return `nsub = ${card.nsub}, which must be above ${intrinsic} per cm³`;
  return undefined;
}

function elementFault(element: Element, card: Card): string | undefined {
  if (element.kind === 'resistor' && Number.isNaN(element.resistance))
    return 'a resistance that is not a number';
  if (element.kind === 'capacitor' && !Number.isFinite(element.capacitance)) return 'no finite capacitance';
  if (element.kind === 'inductor' && !Number.isFinite(element.inductance)) return 'no finite inductance';
  if (element.kind === 'controlled' && !Number.isFinite(element.gain)) return 'no finite gain';
  if (element.kind === 'coupling' && element.first === element.second) return 'the same inductor twice';
  if (!('parameters' in element)) return undefined;
  const { area = 1, m = 1, nf = 1, temp = 0 } = element.parameters;
  const sizeOf = bsimVersion(element.model) ? channelSize : effectiveSize;
  const sizes = { area, m, nf, ...(element.kind === 'mosfet' ? sizeOf(card, element.parameters) : {}) };
  for (const [name, value] of Object.entries(sizes)) {
    const what = name === 'length' || name === 'width' ? `an effective channel ${name} of` : `${name} =`;
    if (!(value > 0)) return `${what} ${shortNumber(value)}, which must be above zero`;
  }
  return temp > -ZERO_CELSIUS ? undefined : `temp = ${temp}, which is not above absolute zero`;
}

export function checkValues({ elements, settings }: Circuit): Finding[] {
  const findings: Finding[] = [];
  const cards = new Map<Model, Card>();
  const none = {};
  if (Math.min(settings.temp ?? 0, settings.tnom ?? 0) <= -ZERO_CELSIUS) {
    findings.push({ severity: 'error', message: 'The temperature must be above absolute zero, -273.15 °C.' });
  }
  elements.forEach((element, index) => {
    if (element.kind === 'coupling' && element.first !== element.second) return;
    const report = (severity: Finding['severity'], message: string) =>
      findings.push({ severity, message, element: index });
    const model = 'model' in element ? element.model : undefined;
    if (model && !cards.has(model)) {
      const card = cardOf(model);
      cards.set(model, card);
      const fault = modelFault(model, card);
      if (fault) report('error', `Model ${model.name} has ${fault}.`);
    }
    const fault = elementFault(element, (model && cards.get(model)) ?? none);
    if (fault) report('error', `${element.name} has ${fault}.`);
    if (element.kind === 'resistor' && element.resistance === 0) {
      report('warning', `${element.name} has no resistance, and is simulated as ${SHORT_OHMS} Ω.`);
    }
  });
  return findings;
}
