/** One zod schema per bench gives the form, its help, the flags, the link encoding and the validation. */
import * as z from 'zod/mini';
import type { Report } from '../formats/diagnostic';
import { expectation } from '../formats/expectation';

export type OptionValue = string | number | boolean;
export type OptionValues = Record<string, OptionValue | undefined>;
export type OptionsSchema<Options> = z.ZodMiniType<Options> & { shape: Record<string, z.ZodMiniType> };

export interface OptionInfo {
  label: string;
  /** One line that a student understands. */
  help: string;
  /** With `%`, the form shows a fraction as a percentage; flags and links keep the fraction. */
  unit?: string;
  /** Options in a group are folded away under its name. */
  group?: string;
  /** What an unset option means. */
  placeholder?: string;
  /** Least, most and step of a slider. */
  slider?: [number, number, number];
  /** A text of items between commas. Its flag may be repeated, and the items add up. */
  list?: boolean;
  /** Options that cannot be set together with this one. */
  excludes?: string[];
  /** Options that lose their meaning when this one changes. The page clears them. */
  resets?: string[];
  /** The form hides an option that has no effect. */
  applies?(options: OptionValues): boolean;
}

interface Described extends OptionInfo {
  kind: 'number' | 'choice' | 'switch' | 'text';
  /** Values, and their labels. */
  choices?: Record<string, string>;
  fallback: OptionValue | undefined;
}

export interface Field extends Described {
  name: string;
}

const DESCRIPTIONS = new WeakMap<z.ZodMiniType, Described>();

/** An option with a fallback always has a value. */
type Filled<Value, Fallback> = z.ZodMiniType<Fallback extends undefined ? Value | undefined : Value>;

function describe<Value, Fallback>(schema: z.ZodMiniType, described: Described): Filled<Value, Fallback> {
  const filled =
    described.fallback === undefined ? z.optional(schema) : z._default(schema, described.fallback);
  DESCRIPTIONS.set(filled, described);
  return filled as Filled<Value, Fallback>;
}

export function numberOption<Fallback extends number | undefined>(
  fallback: Fallback,
  checks: z.core.$ZodCheck<number>[],
  info: OptionInfo,
): Filled<number, Fallback> {
  return describe(z.number().check(...checks), { ...info, kind: 'number', fallback });
}

export function textOption<Fallback extends string | undefined>(
  fallback: Fallback,
  checks: z.core.$ZodCheck<string>[],
  info: OptionInfo,
): Filled<string, Fallback> {
  return describe(z.string().check(...checks), { ...info, kind: 'text', fallback });
}

/** A number, or a text that says more than a number can. */
export function numberOrTextOption(
  fallback: number,
  check: z.core.$ZodCheck<number | string>,
  info: OptionInfo,
): z.ZodMiniType<number | string> {
  const schema = z.custom<number | string>().check(check);
  return describe<number | string, number>(schema, { ...info, kind: 'text', fallback });
}

/** The first choice is the default. */
export function choiceOption<Value extends string>(
  choices: Record<Value, string>,
  info: OptionInfo,
): z.ZodMiniType<Value> {
  const values = Object.keys(choices);
  return describe<Value, string>(z.enum(values), { ...info, kind: 'choice', choices, fallback: values[0] });
}

export function switchOption(fallback: boolean, info: OptionInfo): z.ZodMiniType<boolean> {
  return describe<boolean, boolean>(z.boolean(), { ...info, kind: 'switch', fallback });
}

/** The same options, which the form shows only while `condition` holds too. */
export function onlyWhen<Shape extends Record<string, z.ZodMiniType>>(
  condition: (options: OptionValues) => boolean,
  shape: Shape,
): Shape {
  const copies = fieldsOf(z.object(shape)).map((field) => {
    const copy = shape[field.name].clone();
    DESCRIPTIONS.set(copy, {
      ...field,
      applies: (options) => condition(options) && field.applies?.(options) !== false,
    });
    return [field.name, copy];
  });
  return Object.fromEntries(copies) as Shape;
}

export function fieldsOf(schema: OptionsSchema<unknown>): Field[] {
  return Object.entries(schema.shape).map(([name, option]) => {
    const described = DESCRIPTIONS.get(option);
    if (!described) throw new Error(`Option ${name} has no description.`);
    return { ...described, name };
  });
}

/** Every option's value or default, valid or not. */
export function withDefaults(fields: Field[], values: OptionValues): OptionValues {
  return Object.fromEntries(fields.map(({ name, fallback }) => [name, values[name] ?? fallback]));
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function parseOptions<Options>(
  schema: OptionsSchema<Options>,
  values: OptionValues,
  report: Report,
): Options {
  const fields = new Map(fieldsOf(schema).map((field) => [field.name, field]));
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    if (!fields.has(name)) report.warn({}, `The option "${name}" is not known here, and has no effect.`);
    const rival = fields.get(name)?.excludes?.find((other) => other > name && values[other] !== undefined);
    if (rival)
      report.error({ option: name }, `This cannot be set together with ${rival}.`, 'Leave one of them out.');
  }
  const parsed = schema.safeParse(values, { error: expectation });
  for (const { path, message } of parsed.error?.issues ?? []) {
    const name = String(path[0]);
    report.error({ option: name }, `Found ${JSON.stringify(values[name])}; expected ${message}.`);
  }
  report.stopIfFailed();
  return parsed.data as Options;
}
