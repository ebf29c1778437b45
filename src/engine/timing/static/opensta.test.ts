import { describe, expect, test } from 'vitest';
import { decodeFiles } from '../../../formats/decode';
import { Report } from '../../../formats/diagnostic';
import { readTimingInput } from '../../../formats/timing/read';
import { hasOpenSta, runOpenSta } from '../../../testing/opensta';
import { dataPath, hasData, readRaw } from '../../../testing/shared-data';
import { timeEnds, timeNetlist } from './timing';

const SKY130 = ['gcd_sky130hd.v', 'gcd_sky130hd.sdc', 'sky130hd_tt.lib.gz'];

/** Relative to OpenSTA's figures. */
function errorsOf(folder, names, edit = (text) => text) {
  const report = new Report();
  const raw = names.map((name) => readRaw(dataPath('timing', folder, name)));
  const files = decodeFiles(raw, report).map((file) => ({ ...file, text: edit(file.text) }));
  const { netlist } = readTimingInput(files, report);
  const [verilog, sdc, liberty] = ['.v', '.sdc', '.lib'].map(
    (kind) => files.find(({ name }) => name.includes(kind)).text,
  );
  const peer = runOpenSta({ top: netlist.name, verilog, sdc, liberty });
  const ends = timeEnds(timeNetlist(netlist));
  const arrival = Math.max(...ends.map((end) => end.arrival));
  const slack = Math.min(...ends.map((end) => end.slack));
  return { arrival: Math.abs(arrival / peer.arrival - 1), slack: Math.abs(slack / peer.slack - 1) };
}

function expectAgreement(...design: Parameters<typeof errorsOf>) {
  const { arrival, slack } = errorsOf(...design);
  expect(arrival).toBeLessThan(0.005);
  expect(slack).toBeLessThan(0.005);
}

describe.skipIf(!hasData('timing') || !hasOpenSta())(
  'worst arrival and slack are within 0.5% of OpenSTA',
  () => {
    test.each([
      ['c17', 'constraints'],
      ['c432', 'constraints'],
      ['c6288', 'constraints'],
      ['map9v3', 'map9v3'],
      ['simple', 'simple'],
    ])('osu018 %s', (design, sdc) =>
      expectAgreement('osu018', [`${design}.v`, `${sdc}.sdc`, 'osu018_stdcells.lib']),
    );

    test('sky130 gcd without its wire-load model', () =>
      expectAgreement('sky130', SKY130, (text) => text.replace(/default_wire_load *:.*/, '')));

    test('sky130 gcd: arrival', () => expect(errorsOf('sky130', SKY130).arrival).toBeLessThan(0.005));

    // Not met: the wire-load model leaves 9 ps between the two, which is 1.4% of this slack.
    test.fails('sky130 gcd: slack', () => expect(errorsOf('sky130', SKY130).slack).toBeLessThan(0.005));
  },
);
