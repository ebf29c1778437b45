/**
 * `.nets` of the GSRC Bookshelf: https://vlsicad.eecs.umich.edu/BK/GSRCbench/
 * The NTU and NTHU courses use it without directions and offsets.
 */
import { Fault, readEach } from '../fault';
import { linesOf, type Line } from '../lines';
import type { Place } from '../source';
import { quote } from '../wording';
import { emptyContents, type NetEntry, type Offset, type PinEntry, type Reader } from './contents';
import { Headers } from './headers';

const NET_USAGE = 'NetDegree : PINS [NAME]';

export const readNets: Reader = (file, report) => {
  const contents = emptyContents();
  const { nets } = contents;
  const headers = new Headers();
  const declared: { net: NetEntry; degree: number; place: Place }[] = [];
  readEach(linesOf(file, 'NAME [B] [: %X_OFFSET %Y_OFFSET]'), report, (line) => {
    const start = line.accept(/NetDegree\s*(:|(?=\s\d))/iy);
    if (start) {
      const net: NetEntry = { pins: [] };
      nets.push(net);
      line.usage = NET_USAGE;
      declared.push({ net, degree: line.number('the pin count'), place: start.place });
      if (!line.ended) net.name = line.name().text;
    } else if (!headers.accept(line)) {
      const pin = readPin(line);
      const net = nets.at(-1);
      if (!net) {
        const message = `Expected "NetDegree" before the first pin, found ${quote(pin.name.text)}.`;
        throw new Fault(pin.name.place, message, `Start each net with: ${NET_USAGE}`);
      }
      net.pins.push(pin);
    }
    line.end();
  });
  if (report.failed) return contents;
  for (const { net, degree, place } of declared) {
    if (degree === net.pins.length) continue;
    const message = `NetDegree says ${degree}, but the net has ${net.pins.length}, which are used.`;
    report.warn(place, message, `Change it to ${net.pins.length}, unless lines are missing.`);
  }
  headers.compare({ nets: nets.length, pins: nets.reduce((sum, net) => sum + net.pins.length, 0) }, report);
  return contents;
};

function readPin(line: Line): PinEntry {
  const name = line.name();
  line.accept(/[BIO]\b/iy);
  return line.accept(/:|(?=%)/y) ? { name, dx: readOffset(line), dy: readOffset(line) } : { name };
}

function readOffset(line: Line): Offset {
  if (line.accept(/%/y)) return { value: line.number('the offset', undefined, -2) };
  return { value: line.number('the offset'), absolute: true };
}
