import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compareWithNgspice, hasNgspice, withoutScripts } from '../../testing/ngspice';
import { dataPath, hasData } from '../../testing/shared-data';
import { BIPOLAR_CARDS, CRAM_STATE, DIODE_CARDS, MOS_CARDS } from './test-decks';

const present = hasNgspice();
const TIGHT = { options: 'reltol=1e-5', refinement: 10 };
const LIMITS = { op: 1e-3, dc: 1e-2, ac: 1e-2, tran: 1e-2 };

function expectAgreement(files, comparison, limits = LIMITS) {
  const differences = compareWithNgspice(files, comparison);
  console.info(
    differences
      .map(({ type, signal, error }) => `${type} ${signal} ${(100 * error).toPrecision(2)}%`)
      .join(', '),
  );
  expect(differences.filter(({ type, error }) => !(error < limits[type]))).toEqual([]);
}

test('no script reaches ngspice', () => {
  const text = 'a\n.CONTROL\nshell one\n.endc\nr1 a 0 1\n*# shell two\n .control\nshell three';
  expect(withoutScripts(text)).not.toContain('shell');
  expect(withoutScripts(text)).toContain('r1 a 0 1');
});

describe.skipIf(!present || !hasData('spice'))('public decks', () => {
  const file = (path) => ({
    name: path,
    text: readFileSync(dataPath('spice', path), 'latin1').replaceAll('\r', ''),
  });
  const DECKS = {
    classic: 'diffpair fourbitadder mosamp mosmem rc rca3040 rtlinv schmitt',
    features: 'cntrl-sources ex1a global-1 positive-definite-1 switches-manual-p92 xpressn-1',
    circuitsim90: 'MINDUCTORS cram fadd32 gm2 nand ring toronto vreg',
  };
  const paths = Object.entries(DECKS).flatMap(([folder, names]) =>
    names.split(' ').map((name) => `${folder}/${name}`),
  );

  test.each(paths)('%s', { timeout: 120_000 }, (path) => {
    const files = [file(`${path}.cir`), ...(path.endsWith('ex1a') ? [file('features/ex1.lib')] : [])];
    // Its memory cells have three DC solutions each, so both simulators are told which to take.
    if (path.endsWith('cram')) files[0].text = files[0].text.replace(/^\.tran/im, `${CRAM_STATE}\n$&`);
    expectAgreement(files, { ...TIGHT, oscillator: path.endsWith('ring') ? 'v(2)' : undefined });
  });
});

describe.skipIf(!present).each([27, 100])('devices at %d °C', (celsius) => {
  const limits = { op: 1e-3, dc: 1e-3, ac: 1e-2, tran: 1e-2 };
  const expectSame = (deck) =>
    expectAgreement([{ name: 'deck.cir', text: `device\n${deck}\n.temp ${celsius}\n` }], TIGHT, limits);
  // For these effects ngspice's small-signal slopes are not those of its own DC curves.
  const ac = (card) => (/rbm|vmax/.test(card) ? '' : '.ac dec 2 1meg 10g');
  const polarities = (cards, types) =>
    Object.entries(cards).flatMap(([name, card]) => [
      [name, types[0], 1, card],
      [name, types[1], -1, card],
    ]);

  test.each(polarities(MOS_CARDS, ['nmos', 'pmos']))('%s %s', (_, type, sign, card) =>
    expectSame(`.param sign=${sign}
.model m ${type} ${card}
vd d 0 ${3 * sign} ac 0.5 30
vg g 0 ${2.5 * sign} ac 1
vb b 0 ${-sign}
vs s 0 0
vt t 0 0
vu u 0 0
m1 d g s b m w=10u l=2u ad=30p as=40p pd=20u ps=25u nrd=2 m=${/level=2.*delta/.test(card) ? 1 : 2}
m2 t g d b m w=4u l=1.5u
m3 d g u 0 m w=4u l=3u
.dc vd ${-0.25 * sign} ${5 * sign} ${0.25 * sign} vg 0 ${5 * sign} ${0.5 * sign}
${ac(card)}`),
  );

  test.each(polarities(BIPOLAR_CARDS, ['npn', 'pnp']))('%s %s', (_, type, sign, card) =>
    expectSame(`.model q ${type} ${card}
vc c 0 ${3 * sign}
vb in 0 ${0.9 * sign} ac 1 pulse(0 ${2 * sign} 5n 2n 2n 30n)
rb in b 2k
rc c out 300
q1 out b 0 q m=2
.dc vc 0 ${5 * sign} ${0.25 * sign} vb 0 ${2 * sign} ${0.25 * sign}
${ac(card)}
.tran 0.2n 100n`),
  );

  test('excess phase', () =>
    expectSame(`.model q npn tf=2n ptf=60 cje=1p cjc=0.5p
vc c 0 5
vb in 0 sin(0.8 0.1 100meg)
rb in b 50
rc c out 1k
re e 0 100
q1 out b e q
.tran 0.05n 40n`));

  test.each(Object.entries(DIODE_CARDS))('%s diode', (_, card) =>
    expectSame(`.model d d ${card}
v1 in 0 2 ac 1 sin(0 6 20meg)
r1 in a 200
d1 a 0 d area=2
.dc v1 -8 5 0.25
.ac dec 2 1meg 10g
.tran 0.2n 100n`),
  );
});
