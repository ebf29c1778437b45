/** The floorplan rows of the detection table. */
import { NUMBER } from '../decimal';
import { anyLine, everyLine, type FamilyFormat } from '../format';
import { hasHeaderLine } from '../table/columns';
import { BLOCK_TABLE } from './block-columns';
import { COURSE_FORMATS, type CourseFormatId } from './course-formats';

export type FloorplanFormatId =
  | 'blocks'
  | 'nets'
  | 'pl'
  | 'aux'
  | 'ntu'
  | 'yal'
  | 'desc'
  | 'flp'
  | 'csv'
  | 'plan-json'
  | 'wts'
  | '3d-ice'
  | CourseFormatId;

const NAME = String.raw`(?:"(?:[^"\\]|\\.)*"|\S+)`;

const record = (fields: string) => new RegExp(String.raw`^${NAME}${fields}\s*(#.*)?$`, 'i');
const numbers = (count: string) => String.raw`(\s+${NUMBER}){${count}}`;

const POINT = record(numbers('2'));
const NOT_POSITIVE = /\s(-\S+|0+(\.0*)?)(\s|$)/;
const SOFT_UNIT = record(String.raw`(\s+(?!-|0+(\.0*)?\s)${NUMBER}){3}\s+[01]`);
const CONNECTION = record(String.raw`\s+${NAME}\s+${NUMBER}`);
const PL_KEYWORD = new RegExp(
  String.raw`^\w+\s+pl\s+[\d.]+$|^${NAME}${numbers('2')}\s*(DIMS\b|:\s*F?[NESW]\b|/FIXED)`,
  'i',
);

export const FLOORPLAN_FORMATS: FamilyFormat<'floorplan', FloorplanFormatId>[] = [
  ...COURSE_FORMATS,
  {
    id: 'plan-json',
    label: 'Plan JSON',
    extensions: ['json'],
    family: 'floorplan',
    role: 'companion',
    holdsPlan: true,
    matches: (lines, { text }) => lines[0]?.startsWith('{') && /"blocks"\s*:\s*\[\s*\{/.test(text),
  },
  {
    id: 'blocks',
    label: 'Bookshelf blocks',
    extensions: ['blocks', 'hardblocks', 'softblocks'],
    family: 'floorplan',
    role: 'main',
    matches: anyLine(
      new RegExp(String.raw`^Num(Soft|Hard)\w*\s*:|^${NAME}\s+(hard|soft)rect(ilinear|angular)\s+\d`, 'i'),
    ),
  },
  {
    id: 'nets',
    label: 'Bookshelf nets',
    extensions: ['nets', 'net'],
    family: 'floorplan',
    role: 'companion',
    matches: anyLine(/^(NetDegree|NumNets)\s*:\s*\d/i),
  },
  {
    id: 'wts',
    label: 'Bookshelf weights',
    extensions: ['wts'],
    family: 'floorplan',
    role: 'companion',
    matches: anyLine(/^\w+\s+wts\s+[\d.]+$/i),
  },
  {
    id: 'aux',
    label: 'Bookshelf file list',
    extensions: ['aux'],
    family: 'floorplan',
    role: 'companion',
    matches: everyLine(/^\w+\s*:.*\.(\w*blocks?|nets|pl)\b/i),
    // As in `Floorplan : a.blocks a.nets a.pl`.
    companions: (lines) =>
      lines.flatMap((line) => line.replace(/^MaxDisp.*|^[^:]*:|\s#.*/gi, '').match(/\S+/g) ?? []),
  },
  {
    id: 'yal',
    label: 'YAL',
    extensions: ['yal'],
    family: 'floorplan',
    role: 'main',
    matches: (lines) => /\bMODULE\s+[^\s;]+\s*;\s*(TYPE|DIMENSIONS)\s/i.test(lines.join(' ')),
  },
  {
    id: 'csv',
    label: 'Block table (CSV)',
    extensions: ['csv', 'tsv'],
    family: 'floorplan',
    role: 'main',
    holdsPlan: true,
    matches: (lines) => hasHeaderLine(lines, BLOCK_TABLE),
    resembles: everyLine(/^[^,;]+([,;]\s*"?\d[\d.,e+-]{0,30}"?\s*){2}$/i),
  },
  {
    id: 'pl',
    label: 'Bookshelf placement',
    extensions: ['pl'],
    family: 'floorplan',
    role: 'companion',
    holdsPlan: true,
    matches: (lines) =>
      anyLine(PL_KEYWORD)(lines) ||
      (/^\w+\s+blocks\s+[\d.]+$/i.test(lines[0]) && everyLine(POINT)(lines.slice(1))),
    // Sizes are positive, while some pad or block nearly always touches an axis.
    resembles: (lines) => everyLine(POINT)(lines) && anyLine(NOT_POSITIVE)(lines),
  },
  {
    id: 'ntu',
    label: 'NTU blocks',
    extensions: ['block'],
    family: 'floorplan',
    role: 'main',
    matches: anyLine(/^NumBlocks\s*:\s*\d|^(name|block) +w(idth)? +h(eight)?$/i),
    resembles: (lines) => anyLine(/^Outline\s*:\s*\d/i)(lines) || everyLine(POINT)(lines),
  },
  {
    id: 'desc',
    label: 'HotSpot description',
    extensions: ['desc'],
    family: 'floorplan',
    role: 'main',
    resembles: (lines) =>
      anyLine(SOFT_UNIT)(lines) && lines.every((line) => SOFT_UNIT.test(line) || CONNECTION.test(line)),
  },
  {
    id: 'flp',
    label: 'HotSpot floorplan',
    extensions: ['flp'],
    family: 'floorplan',
    role: 'main',
    holdsPlan: true,
    resembles: everyLine(record(numbers('4,6'))),
  },
  {
    id: '3d-ice',
    label: '3D-ICE floorplan',
    extensions: ['flp'],
    family: 'floorplan',
    role: 'main',
    holdsPlan: true,
    matches: (lines) => /:\s*(position|rectangle\s*\()\s*[\d.]+\s*,/i.test(lines.join(' ')),
  },
];
