/** The rows of the detection table for university courses and contests. Their files come with any ending. */
import { NUMBER } from '../decimal';
import type { FamilyFormat } from '../format';

export type CourseFormatId =
  'ntu-result' | 'nthu-result' | 'nycu-result' | 'iccad-result' | 'nthu' | 'nycu' | 'iccad' | 'ilp';

/** `start` matches the first lines, in which each N stands for a number. */
function row(id: CourseFormatId, label: string, start: string): FamilyFormat<'floorplan', CourseFormatId> {
  const pattern = new RegExp(`^${start.replaceAll('N', NUMBER).replaceAll(' ', '[ \\t]+')}`, 'i');
  const holdsPlan = id.endsWith('result');
  const matches = (lines: string[]) => pattern.test(`${lines.slice(0, 6).join('\n')}\n`);
  return {
    id,
    label,
    extensions: [],
    family: 'floorplan',
    role: holdsPlan ? 'companion' : 'main',
    holdsPlan,
    matches,
  };
}

export const COURSE_FORMATS = [
  row('nthu', 'NTHU blocks', '(numhardblocks N\nhardblock |chipsize N)'),
  row('nycu', 'NYCU blocks', '(?!\\d\\d)N N\n[a-z]\\S* N N\n'),
  row('iccad', 'ICCAD 2023 blocks', 'chip N N\n(soft|fixed)module'),
  { ...row('ilp', 'Georgia Tech blocks', '(hard|soft)\\s*-\\s*\\d+\n'), extensions: ['ilp'] },
  row('ntu-result', 'NTU result', 'N\nN\nN\nN N\n'),
  row('nthu-result', 'NTHU result', '(wirelength|area)[\\s:=]+N\n(num\\w+|blocks)\\b'),
  row('nycu-result', 'NYCU result', 'a\\s*=\\s*N\nr\\s*='),
  row('iccad-result', 'ICCAD 2023 result', 'hpwl[\\s:=]+N\nsoftmodule'),
];
