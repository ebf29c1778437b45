/** From an option's description to its flag, and from what was typed back to its value. */
import { Option } from 'commander';
import type { Report } from '../formats/diagnostic';
import { flagOf, type Field, type OptionValue } from '../jobs/options';

/** A switch's state, or the text after each use of a flag. */
export type Typed = boolean | string[];

export function flagFor({ name, kind, help, choices = {}, fallback, unit, list }: Field): Option {
  const flag = flagOf(name);
  if (kind === 'switch') {
    return fallback
      ? new Option(flag.replace('--', '--no-'), `Switch this off: ${help}`)
      : new Option(flag, help);
  }
  const notes = [
    Object.keys(choices).join(', '),
    list && 'may be repeated',
    unit === '%' && 'a fraction',
    fallback !== undefined && `default: ${fallback}`,
  ];
  const note = notes.filter(Boolean).join('; ');
  return new Option(`${flag} <${kind}>`, note ? `${help} (${note})` : help).argParser(collect);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The items of a list add up. Of anything else the last value holds. */
export function valueOf({ name, kind, list }: Field, typed: Typed, report: Report): OptionValue {
  if (typeof typed === 'boolean') return typed;
  const overridden = (subject: string, values: OptionValue[]) => {
    if (new Set(values).size > 1)
      report.warn({ option: name }, `${subject} given as ${values.join(', then ')}. Only the last counts.`);
  };
  if (list) {
    const text = typed.join(',');
    for (const [item, values] of assignmentsIn(text)) overridden(`"${item}" is`, values);
    return text;
  }
  const values = kind === 'number' ? typed.map(toNumber) : typed;
  overridden('It is', values);
  return values[values.length - 1];
}

/** The values that each name gets in `a=1,b=2,a=3`. */
function assignmentsIn(text: string): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [, name, value] of text.toLowerCase().matchAll(/([^\s,;=]+)\s*=\s*([^\s,;]+)/g))
    values.set(name, [...(values.get(name) ?? []), value]);
  return values;
}

/** `10%` is 0.1. What is no number stays text, for the schema to refuse. */
function toNumber(text: string): OptionValue {
  const digits = text.replace(/%$/, '');
  const value = Number(digits) / (digits === text ? 1 : 100);
  return digits.trim() === '' || Number.isNaN(value) ? text : value;
}
