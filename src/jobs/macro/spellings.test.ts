import { describe, expect, test } from 'vitest';
import { BOOKSHELF, defOf, examined, faultsOf, filesOf, LEF, master, run } from './test-support';

describe('Bookshelf', () => {
  const read = (changes) => examined(filesOf({ ...BOOKSHELF, ...changes }));
  const edited = (name, from, to) => ({ [name]: BOOKSHELF[name].replaceAll(from, to) });
  const SUBROW = 'SubrowOrigin : 0 NumSites : 12';

  test.each([
    ['symmetries', { 't.nodes': 'u 3 4 : Y\nv 3 4 : X Y\np 1 1 terminal : R90' }],
    ['a symmetry before "terminal"', { 't.nodes': 'u 3 4\nv 3 4\np 1 1 : X terminal' }],
    ['NumSites on a line before', edited('t.scl', SUBROW, 'NumSites : 12\nSubrowOrigin : 0')],
    ['NumSites on a line after', edited('t.scl', SUBROW, 'subroworigin:0\nNumsites:12\nSitesymmetry : X Y')],
    ['a row on one line', edited('t.scl', /\n(?= |End)/g, ' ')],
    [
      'offsets with no colon, and a pin’s size and name',
      edited('t.nets', /u B\nv B/g, 'u I 0 0\nv O : %0 %0 : 1 1 a'),
    ],
    ['/PLACED', edited('t.pl', '1 0 : N', '1 0 : N /PLACED')],
    ['weights of nodes', { 't.wts': 'UCLA wts 1.0\nu 12\nv 12\np 0' }],
    ['no shapes', { 't.shapes': 'shapes 1.0\nNumNonRectangularNodes : 0' }],
  ])('reads the same with %s', (_, changes) => {
    const [plain, other] = [read({}), read(changes)];
    expect([other.given, other.design.rows, other.messages]).toEqual([plain.given, plain.design.rows, []]);
  });

  test('a cell may span two subrows that abut, but no gap', () => {
    const split = (second) =>
      read(edited('t.scl', SUBROW, `SubrowOrigin : 0 NumSites : 5\nSubrowOrigin : ${second} NumSites : 6`));
    expect(faultsOf(split(5).judge('a.pl', 'u 0 0\nv 4 0'))).toEqual([]);
    expect(faultsOf(split(6).judge('a.pl', 'u 0 0\nv 4 0'))).toEqual(['off-row v']);
  });

  test('a terminal needs no size, and an offset may be a percentage', () => {
    const { given } = read({
      't.nodes': 'u 3 4\nv 3 4\np terminal',
      't.nets': 'NetDegree : 2\nv B : %50 %-25\np B',
    });
    expect(given.hpwl).toBe(6 + 1);
  });

  test('net weights give a weighted wirelength, and the search says that it does not use them', async () => {
    const changes = { 't.wts': 'UCLA wts 1.0\nn1 3\nn7 2' };
    const { given, messages } = read(changes);
    expect([given.hpwl, given.weightedHpwl]).toEqual([1 + 5.5, 1 + 3 * 5.5]);
    expect(messages).toEqual([expect.stringContaining('No net or node is named "n7"')]);
    expect((await run(filesOf({ ...BOOKSHELF, ...changes }))).messages[1]).toContain(
      'does not use the weights',
    );
  });

  test.each([
    ['terminal_NI', ''],
    ['terminal', '/FIXED_NI'],
  ])('cells may lie under a node that is %s %s, and it stays so', async (kind, status) => {
    const changes = {
      't.nodes': `u 3 4\nv 3 4\np 12 8 ${kind}`,
      't.pl': `u 0 0\nv 3 0\np 0 0 : N ${status}`,
    };
    expect(read(changes).given.legal).toBe(true);
    expect((await run(filesOf({ ...BOOKSHELF, ...changes }))).written('pl')).toContain(
      'p 0 0 : N /FIXED_NI\n',
    );
  });

  test.each(['N', 'E', 'FW'])('a fixed node at %s covers only its shapes', async (orientation) => {
    const changes = {
      't.nodes': `u 3 4\nv 3 4\np ${orientation === 'N' ? '12 8' : '8 12'} terminal`,
      't.pl': `u 6 4\nv 9 4\np 0 0 : ${orientation} /FIXED`,
      't.shapes': 'shapes 1.0\nNumNonRectangularNodes : 1\np : 2\n Shape_0 0 0 12 4\n Shape_1 0 4 6 4',
    };
    expect(read(changes).given.legal).toBe(true);
    expect(faultsOf(read(changes).judge('a.pl', 'u 5 4\nv 9 4'))).toEqual(['overlap u p']);
    expect((await run(filesOf({ ...BOOKSHELF, ...changes }))).result.legal).toBe(true);
  });

  test('a legalisation problem has no nets, and limits displacement in sites', async () => {
    const files = filesOf({
      't.aux': 'RowBasedPlacement : t.node t.gp.pl t.scl\nMaxDisplacement : 2',
      't.node': 'u 3 4\nv 3 4',
      't.gp.pl': 'u 0.3 0.4\nv 3 0',
      't.scl': BOOKSHELF['t.scl'].replaceAll('Sitewidth : 1', 'Sitewidth : 1.5'),
    });
    const { judge, messages } = examined(files);
    expect(messages).toEqual([]);
    expect(judge('t.result', 'u 0 0\nv 6 0')).toMatchObject({
      legal: true,
      totalDisplacement: 3.5,
      maxDisplacement: 3,
    });
    expect(faultsOf(judge('t.result', 'u 0 0\nv 3 4'))).toEqual(['displaced v']);
    expect((await run(files)).result).toMatchObject({ legal: true, totalDisplacement: 0.5 });
  });

  test.each([
    [edited('t.scl', 'Horizontal', 'Vertical'), /t\.scl:3:9: error: Expected "Horizontal"/],
    [edited('t.scl', 'NumSites : 12', ''), /t\.scl:3:1: error: The row lacks a SubrowOrigin or its NumSites/],
    [edited('t.nodes', 'v 3', 'v 0'), /t\.nodes:3:1: error: "v" is 0 by 4/],
  ])('fault %# has its place and cause', (changes, message) => {
    expect(() => read(changes)).toThrow(message);
  });
});

describe('LEF and DEF', () => {
  const NETS = 'NETS 1 ;\n- n ( u a ) ( v a ) ;\nEND NETS';
  const DEF = defOf(['u inv + PLACED ( 200 200 ) N', 'v ram + PLACED ( 300 300 ) S'], NETS);
  const read = (def, lef = LEF) => examined(filesOf({ 't.def': def, 't.lef': lef }));
  const inDef = (from, to) => [DEF.replaceAll(from, to), LEF];
  const inLef = (from, to) => [DEF, LEF.replaceAll(from, to)];

  test.each([
    ['rows as SITE', inDef(/ROW \w+/g, 'SITE')],
    ['a history', inDef('DIEAREA', 'HISTORY made by "me # and\n- END others ;\nDIEAREA')],
    ['an extension', inDef('DIEAREA', 'BEGINEXT "x"\n a ; " END\nENDEXT\nDIEAREA')],
    [
      'old sections',
      inDef(
        'NETS 1',
        'CONSTRAINTS 1 ;\n- NET n + RISEMAX 1 ;\nEND CONSTRAINTS\nDEFAULTCAP 1\nMINPINS 2 WIRECAP 3 ;\nEND DEFAULTCAP\nNETS 1',
      ),
    ],
    [
      'nets and properties on a component',
      inDef('u inv', 'u inv n * + SOURCE DIST + PROPERTY p "a \\" ; + b"'),
    ],
    ['tight punctuation', inDef('+ PLACED ( 300 300 ) S ;', '+PLACED(300 300)R180;')],
    [
      'a routed net',
      inDef('( v a )', '( v a + SYNTHESIZED ) + ROUTED m1 ( 0 0 ) ( * 9 ) NEW m2 ( 0 0 ) v1 + USE SIGNAL'),
    ],
    [
      'bus bits in round brackets',
      [DEF.replaceAll(' a )', ' a(0) )'), LEF.replaceAll(/(?<=(PIN|END) )a\b/g, 'a(0)')],
    ],
    ['TIMING', inLef('END a\n', 'END a\nTIMING\n FROMPIN a ;\n TOPIN a ;\nEND TIMING\n')],
    [
      'ORIGIN in brackets',
      [
        DEF,
        LEF.replaceAll('PIN a', 'ORIGIN ( 1 1 ) ;\nPIN a').replaceAll(
          '0 0 0.2 0.2',
          '( -1 -1 ) ( -0.8 -0.8 )',
        ),
      ],
    ],
    ['a pin that is a via', inLef('RECT 0 0 0.2 0.2', 'VIA MASK 1 0.1 0.1 v12')],
    ['libraries joined into one file', inLef('MACRO', 'END LIBRARY\nVERSION 5.8 ;\nMACRO')],
    ['END with no name', inLef(/END (inv|tall)\n/g, 'END\n')],
  ])('read the same with %s', (_, [def, lef]) => {
    const [plain, other] = [read(DEF), read(def, lef)];
    expect(plain.given.hpwl).toBe(499 - 201 + (419 - 201));
    expect(other.given.hpwl).toBeCloseTo(plain.given.hpwl, 9);
    expect([other.given.blocks, other.design.rows, other.messages]).toEqual([
      plain.given.blocks,
      plain.design.rows,
      [],
    ]);
  });

  test('cells stand on rows that are given as SITE', async () => {
    const rows = 'SITE unit 100 100 N DO 20 BY 1 STEP 10 40 ;\nSITE unit 100 140 FS DO 20 BY 1 STEP 10 40 ;';
    const { result } = await run(filesOf({ 't.def': defOf(['u inv', 'v inv'], NETS, rows), 't.lef': LEF }));
    expect(result.blocks.map(({ x, y }) => x >= 100 && x <= 270 && (y === 100 || y === 140))).toEqual([
      true,
      true,
    ]);
  });

  test('UNPLACED with a position is not placed, and is replaced whole', async () => {
    const files = filesOf({ 't.def': defOf(['u inv + UNPLACED ( 0 0 ) N']), 't.lef': LEF });
    expect(examined(files).given).toBeUndefined();
    expect((await run(files)).written('def')).toMatch(/- u inv \+ PLACED \( \d+ \d+ \) \w+ ;/);
  });

  const SITES = `${LEF}SITE io\nCLASS PAD ; SIZE 1 BY 8 ;\nEND io\nSITE double\nSIZE 1 BY 8 ;\nEND double\n`;
  const withRow = (row) => [DEF.replace('COMPONENTS 2', `ROW x ${row} ;\nCOMPONENTS 2`), SITES];

  test.each([
    [/1 row will be left out, as the site "io" is for pads/, withRow('io 0 0 N DO 9 BY 1')],
    [/1 row will be left out, as lower rows cover/, withRow('double 200 200 N DO 9 BY 1')],
    [/1 row will be left out, as neither a LEF file nor a STEP/, withRow('other 0 0 N DO 9 BY 1')],
    [/STEP is less than the width of the site "unit"/, inDef('STEP 10 0', 'STEP 5 0')],
    [/It has no rows/, inDef(/ROW .*\n/g, '')],
    [/Kiln does not read "ROWS"/, inDef('ROW r14', 'ROWS r14')],
    [/COMPONENTS says 3, but the file has 2/, inDef('COMPONENTS 2', 'COMPONENTS 3')],
    [/"fill" has no size/, inLef('SPACER ; SIZE 1 BY 4 ;', 'SPACER ;')],
    [/"fill" was defined before with another size/, [DEF, LEF + master('fill', 'CORE', '2 BY 4')]],
  ])('warn that %s', (message, [def, lef]) => {
    const { given, messages } = read(def, lef);
    expect([given.legal, messages]).toEqual([true, [expect.stringMatching(message)]]);
  });

  test.each([
    [/Expected "END inv", found "MACRO"/, inLef('END inv\n', '')],
    [/Expected "DESIGN", found "NETS"/, inDef('END NETS', 'END NETS END NETS')],
  ])('are refused where reading would stop early: %s', (message, [def, lef]) => {
    expect(() => read(def, lef)).toThrow(message);
  });
});
