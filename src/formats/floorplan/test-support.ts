/** Samples of every format, and short ways to read them, for the tests of this folder. */
import type { Design } from '../../engine/floorplan/design';
import { formatPlace, InputError, Report, type Diagnostic } from '../diagnostic';
import type { SourceFile } from '../source';
import { readDesign } from './read-design';

export type Texts = Record<string, string>;

export const BOOKSHELF = {
  'chip.blocks': `UCSC blocks 1.0
# two blocks and a pad
NumSoftRectangularBlocks : 1
NumHardRectilinearBlocks : 1
NumTerminals : 1
alu hardrectilinear 4 (0, 0) (0, 2) (4, 2) (4, 0)
rom softrectangular 12 0.5 4
clk terminal
`,
  'chip.nets': `UCLA nets 1.0
NumNets : 2
NumPins : 5
NetDegree : 3 clock
clk B
# a remark inside a net
alu B : %-50.0 %48.3
rom I
NetDegree : 2
alu O : 1 -1
alu B
`,
  'chip.pl': 'UMICH blocks 1.0\nalu 0 0 : E\nrom 2 0 DIMS = (3, 4) : N /FIXED\nclk 0 9\n',
};

export const YAL = `/* two cells,
and a frame */ MODULE alu; TYPE GENERAL;
 DIMENSIONS 3 -1 3 1
   -1 1 -1 -1;
 IOLIST; a B 3 0 1 METAL2; v PWR -1 1 1 METAL2 CURRENT 0.1 VOLTAGE 2; ENDIOLIST;
ENDMODULE;
MODULE rom; TYPE GENERAL; DIMENSIONS 0 0 0 5 2 5 2 0;
 IOLIST; a B 1 0 1 METAL2; ENDIOLIST;
ENDMODULE;
MODULE top; TYPE PARENT; DIMENSIONS -2 -2 -2 8 7 8 7 -2;
 IOLIST; VDD PB -2 0 1 METAL2; VDD PB 7 8 1 METAL2; ENDIOLIST;
 NETWORK; C_0 alu bus
   VDD; C_1 rom bus; ENDNETWORK;
ENDMODULE;`;

export const COURSE_PROBLEMS = {
  'nthu-pads': `NumHardBlocks 3\nHardBlock alu 5 3\nHardBlock rom 4 3\nHardBlock fifo 5 2\n\nNumPads 1\nPad clk 0 8\n
NumNets 2\nNet a 2\nPin alu\nPin rom\nNet b 2\nPin fifo\nPin clk`,
  'nthu-symmetry': `NumHardBlocks 4\nHardBlock inp 4 2\nHardBlock inn 4 2\nHardBlock tail 6 2\nHardBlock cap 3 3\n
NumSymGroups 1\nSymGroup amp 2\nSymPair inp inn\nSymSelf tail`,
  'nthu-soft': `ChipSize 12 9\nNumSoftModules 2\nSoftModule dsp 36\nSoftModule cache 23\nNumFixedModules 1
FixedModule phy 0 0 2 3\nNumNets 2\nNet dsp cache 40\nNet cache phy 5`,
  iccad:
    'CHIP 12 9\nSOFTMODULE 2\ndsp 36\ncache 23\nFIXEDMODULE 1\nphy 0 0 2 3\nCONNECTION 2\ndsp cache 40\ncache phy 5',
  nycu: '0.8 1.6\nalu 5 3\nrom\t4\t3\nfifo 5 2',
};

export const SAMPLES: Record<string, Texts> = {
  ...Object.fromEntries(
    Object.entries(COURSE_PROBLEMS).map(([course, text]) => [course, { 'chip.txt': text }]),
  ),
  ilp: { 'chip.ilp': 'hard - 2\n5,3\n4, 3\n\nsoft - 1\n10,0.5,4' },
  '3d-ice': {
    'chip.flp':
      'cpu :\n position 0, 0 ; // hot\n dimension 500, 300 ;\n/* a: b; */ bank: rectangle (500, 0, 200, 300);',
  },
  weights: { ...BOOKSHELF, 'chip.wts': 'UCLA wts 1.0\nclock 2.5\n' },
  ties: {
    'chip.csv': `aspect range,0.5,2\nwhole numbers,yes
name,width (mm),height (mm),edge,region x,region y,region width,region height,symmetry group,mirror
a,4,2,Left top,,,,,g,b\nb,4,2,,0,1,9,8,g,a\nc,6,2,,,,,,g,`,
  },
  bookshelf: BOOKSHELF,
  ntu: {
    'chip.block': 'Outline: 9 8\nNumBlocks: 2\nNumTerminals: 1\n\nalu 4 2\nrom 3 5\nclk terminal 0 4',
    'chip.nets': 'NumNets: 1\nNetDegree: 2\nalu\nclk\n',
  },
  nthu: {
    'chip.softblocks': 'NumSoftBlocks : 1\nNumTerminals : 1\n\nalu softrectilinear 8 0.1 10\nclk terminal\n',
    'chip.nets': 'NumNets : 1\nNumPins : 2\nNetDegree : 2\nclk\nalu\n',
    'chip.pl': 'clk\t0\t7\n',
  },
  yal: { 'chip.yal': YAL },
  desc: { 'chip.desc': '# units\nalu\t4e-6\t1\t4\t1\nrom\t2.5e-6\t1\t2\t0\n\nalu\trom\t1\n' },
  flp: { 'chip.flp': 'alu\t4e-3\t0.002\t0\t0\nrom\t0.003\t0.005\t0.004\t0\n' },
  csv: { 'chip.csv': 'name,width,height,area,rotatable\nalu,4,2,,no\n"boot, rom",,,12,\n' },
  json: {
    'chip.json':
      '{"hpwl": 3, "blocks": [{"name": "alu", "x": 1, "y": 2, "w": 2, "h": 4, "orientation": "E"}]}',
  },
};

export function toFiles(texts: Texts): SourceFile[] {
  return Object.entries(texts).map(([name, text]) => ({ name, text }));
}

export function tryRead(files: Texts | SourceFile[]): { design?: Design; diagnostics: Diagnostic[] } {
  const report = new Report();
  try {
    const { design } = readDesign(Array.isArray(files) ? files : toFiles(files), report);
    return { design, diagnostics: report.diagnostics };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { diagnostics: report.diagnostics };
  }
}

export function designOf(files: Texts | SourceFile[]): Design {
  const { design, diagnostics } = tryRead(files);
  if (!design) throw new Error(JSON.stringify(diagnostics));
  return design;
}

/** Each as `file:line:column+length message fix`. */
export function messagesOf(files: Texts, severity: Diagnostic['severity']): string[] {
  return tryRead(files)
    .diagnostics.filter((each) => each.severity === severity)
    .map((each) => `${formatPlace(each)}+${each.length ?? 0} ${each.message} ${each.fix ?? ''}`);
}
