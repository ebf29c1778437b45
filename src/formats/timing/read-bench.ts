/** ISCAS `.bench`: `INPUT(a)`, `OUTPUT(y)` and `y = NAND(a, b)`. */
import type { Report } from '../diagnostic';
import { stemOf, type SourceFile } from '../source';
import { quote } from '../wording';
import { isPrimitive, type CellLibrary } from './cell-library';
import { Design } from './design';
import { MAX_FAN_IN } from './limits';
import type { Sites } from './sites';

const PORT = /^(input|output)\s*\(\s*([^\s(),=]+)\s*\)$/i;
const GATE = /^([^\s(),=]+)\s*=\s*(\w+)\s*(?:\(([^()=]*)\))?$/;
const SYNONYMS = new Map([
  ['buff', 'buf'],
  ['inv', 'not'],
  ['nxor', 'xnor'],
]);

export function readBench(file: SourceFile, library: CellLibrary, sites: Sites, report: Report): Design {
  const design = new Design(stemOf(file.name));
  const nets = new Map<string, number>();
  const declared = new Set<string>();
  const flipFlop = library.flipFlop();
  const netOf = (name: string): number => {
    let net = nets.get(name);
    if (net === undefined) nets.set(name, (net = design.addNet(name)));
    return net;
  };

  const readPort = ([, keyword, name]: string[], site: number): void => {
    const direction = keyword.toLowerCase() === 'input' ? 'input' : 'output';
    if (declared.has(`${direction} ${name}`)) {
      return report.warn(
        sites.place(site),
        `The ${direction} ${quote(name)} is declared twice.`,
        'It counts once.',
      );
    }
    declared.add(`${direction} ${name}`);
    design.ports.push({ name, bus: name, direction, net: netOf(name), site });
  };

  const readGate = ([, name, word, list = '']: string[], site: number): void => {
    const kind = SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();
    const inputs = list.match(/[^\s,]+/g) ?? [];
    if ((kind === 'vdd' || kind === 'gnd') && inputs.length === 0)
      return design.join(netOf(name), Number(kind === 'vdd'));
    if (kind !== 'dff' && !isPrimitive(kind)) {
      const fix = 'The gates are AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF and DFF.';
      return report.error(sites.place(site), `There is no gate ${quote(word)}.`, fix);
    }
    const most = kind === 'dff' || kind === 'not' || kind === 'buf' ? 1 : MAX_FAN_IN;
    if (inputs.length === 0 || inputs.length > most) {
      const fix = most === 1 ? 'Give it one.' : `Give it 1 to ${most}.`;
      return report.error(sites.place(site), `The ${word} ${quote(name)} has ${inputs.length} inputs.`, fix);
    }
    const master = kind === 'dff' ? flipFlop : library.primitive(kind, inputs.length);
    const first = design.addInstance(name, master, site);
    for (let pin = 0; pin < inputs.length; pin++) design.pins[first + pin] = netOf(inputs[pin]);
    design.pins[first + master.pins.length - 1] = netOf(name);
  };

  let start = sites.add(file);
  for (const line of file.text.split('\n')) {
    const comment = line.indexOf('#');
    const text = (comment < 0 ? line : line.slice(0, comment)).trim();
    const site = start + line.indexOf(text);
    start += line.length + 1;
    if (text === '') continue;
    const gate = GATE.exec(text);
    const port = gate ? null : PORT.exec(text);
    if (gate) readGate(gate, site);
    else if (port) readPort(port, site);
    else
      report.error(
        sites.place(site),
        `Expected a port or a gate, found ${quote(text)}.`,
        'Write INPUT(a), OUTPUT(y) or y = NAND(a, b).',
      );
  }
  report.stopIfFailed();
  return design;
}
