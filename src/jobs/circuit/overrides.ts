/** Options stand in for values of the deck, until the deck's own value is edited: the latest edit wins. */
import type { SourceFile } from '../../formats/source';
import { statementsOf } from '../../formats/spice/syntax/statements';
import type { OptionValues } from '../options';
import { parseOverrides, writeOverrides } from './options';

/** By option: its name on an `.options` line. */
const SETTINGS = { temp: 'temp', reltol: 'reltol', integration: 'method' };
const ASSIGNMENT = /([a-z_][\w.]*)\s*=\s*(\{[^}]*\}?|'[^']*'?|[^\s,]*)/g;

/** Each value as it is written, under `.param NAME` or `.option NAME`. It needs no deck that can be read. */
function writtenValues(files: SourceFile[]): Map<string, string> {
  const values = new Map<string, string>();
  let depth = 0;
  for (const { source, start, end } of files.flatMap((file) => statementsOf(file, false))) {
    if (source.lower[start] !== '.') continue;
    const text = source.lower
      .slice(start, end)
      .replace(/^\s*\*.*|(;|\s\$).*/gm, '')
      .replace(/^\.temp\w*\s*=?/, '.option temp=');
    if (text.startsWith('.subckt')) depth++;
    if (text.startsWith('.ends')) depth--;
    const command = text.startsWith('.opt') ? '.option' : text.startsWith('.param') && depth <= 0 && '.param';
    for (const [, name, value] of command ? text.matchAll(ASSIGNMENT) : []) {
      const key = `${command} ${name}`;
      values.set(key, `${values.get(key) ?? ''} ${value}`);
    }
  }
  return values;
}

/** The changes that take back each option whose value in the deck differs between `before` and `after`. */
export function overtakenOptions(
  before: SourceFile[],
  after: SourceFile[],
  options: OptionValues,
): OptionValues {
  const settings = Object.entries(SETTINGS).filter(([option]) => options[option] !== undefined);
  const overrides = Object.entries(parseOverrides(String(options.param ?? '')));
  if (settings.length + overrides.length === 0) return {};
  const was = writtenValues(before.filter((file) => !after.includes(file)));
  const is = writtenValues(after.filter((file) => !before.includes(file)));
  const edited = (key: string) => was.get(key) !== is.get(key);
  const kept = overrides.filter(([name]) => !edited(`.param ${name}`));
  return {
    ...Object.fromEntries(
      settings.filter(([, name]) => edited(`.option ${name}`)).map(([option]) => [option, undefined]),
    ),
    ...(kept.length < overrides.length && { param: writeOverrides(Object.fromEntries(kept)) }),
  };
}
