/** The SPICE rows of the detection table. */
import type { FamilyFormat } from '../format';
import { extensionOf, type SourceFile } from '../source';

const DECK_EXTENSIONS = ['cir', 'sp', 'spi', 'spice', 'ckt', 'net'];
const INCLUDE_EXTENSIONS = ['lib', 'inc', 'pm', 'mod', 'sub'];

const ANALYSIS = /^[ \t]*\.(op|dc|ac|tran|control)(\s|$)/im;
const END = /^[ \t]*\.end[ \t]*$/im;
const DEFINITION = /^[ \t]*\.(model|subckt|macro|param|inc|include|lib)[ \t]+\S/im;
const ELEMENT = /^([rclvi]\S*\s+[^\s.]\S*\s+\S+\s+(dc\s+)?[-+.]?\d|\*)/i;
const INCLUSION = /^[ \t]*\.(inc(?:l|lude)?|lib)[ \t]+(?:"(.+?)"|'(.+?)'|([^\s;]+))([ \t]+[^\s;$*])?/gim;

/** Every file that an `.include` or a `.lib` names. */
export function includedNames({ text }: SourceFile): string[] {
  const names = Array.from(text.matchAll(INCLUSION)).flatMap(([, command, double, single, bare, section]) => {
    const name = double ?? single ?? bare;
    const opensSection = command.toLowerCase() === 'lib' && !section && !looksLikePath(name);
    return opensSection ? [] : [name];
  });
  return [...new Set(names)];
}

/** `.lib tt` opens a section, while LTspice's `.lib parts.lib` includes a whole file. */
export function looksLikePath(name: string): boolean {
  return /[/\\]|\.[a-z]\w*$/i.test(name);
}

export function hasIncludeExtension({ name }: SourceFile): boolean {
  return INCLUDE_EXTENSIONS.includes(extensionOf(name));
}

export function hasAnalysis({ text }: SourceFile): boolean {
  return ANALYSIS.test(text);
}

/** Model files often close with `.end`, so under their extensions only an analysis makes a deck. */
function isDeck(file: SourceFile): boolean {
  return hasAnalysis(file) || (!hasIncludeExtension(file) && END.test(file.text));
}

export const SPICE_FORMATS: FamilyFormat<'circuit', 'spice' | 'spice-include' | 'raw'>[] = [
  {
    id: 'raw',
    label: 'SPICE raw waveforms',
    extensions: ['raw'],
    family: 'circuit',
    role: 'companion',
    matches: (lines) => /^Title:/i.test(lines[0]) && lines.some((line) => /^Plotname:/i.test(line)),
  },
  {
    id: 'spice',
    label: 'SPICE deck',
    extensions: DECK_EXTENSIONS,
    family: 'circuit',
    role: 'main',
    matches: (_, file) => isDeck(file),
    companions: (_, file) => includedNames(file),
  },
  {
    id: 'spice-include',
    many: true,
    label: 'SPICE models or subcircuits',
    extensions: INCLUDE_EXTENSIONS,
    family: 'circuit',
    role: 'companion',
    matches: (lines, file) =>
      !isDeck(file) &&
      (DEFINITION.test(file.text) ||
        (DECK_EXTENSIONS.includes(extensionOf(file.name)) &&
          !lines.some((line) => /^(NetDegree|NumNets)\s*:/i.test(line)) &&
          lines.some((line) => ELEMENT.test(line)))),
    companions: (_, file) => includedNames(file),
  },
];
