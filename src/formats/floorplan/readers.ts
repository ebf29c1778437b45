/** The reader of each floorplan format. */
import { emptyContents, type Reader } from './contents';
import type { FloorplanFormatId } from './formats';
import { read3dIce } from './read-3d-ice';
import { readBlocks } from './read-blocks';
import { readCsv } from './read-csv';
import { readDesc } from './read-desc';
import { readFlp } from './read-flp';
import { readIccad } from './read-iccad';
import { readIccadResult } from './read-iccad-result';
import { readPlanJson } from './read-json';
import { readIlp, readNycu } from './read-lists';
import { readNets } from './read-nets';
import { readNthu } from './read-nthu';
import { readNtu } from './read-ntu';
import { readPl } from './read-pl';
import { readNthuResult, readNtuResult, readNycuResult } from './read-results';
import { readWts } from './read-wts';
import { readYal } from './read-yal';

export const READERS: Record<FloorplanFormatId, Reader> = {
  blocks: readBlocks,
  nets: readNets,
  pl: readPl,
  aux: emptyContents,
  ntu: readNtu,
  yal: readYal,
  desc: readDesc,
  flp: readFlp,
  csv: readCsv,
  'plan-json': readPlanJson,
  wts: readWts,
  '3d-ice': read3dIce,
  nthu: readNthu,
  nycu: readNycu,
  iccad: readIccad,
  ilp: readIlp,
  'ntu-result': readNtuResult,
  'nthu-result': readNthuResult,
  'nycu-result': readNycuResult,
  'iccad-result': readIccadResult,
};
