/** A project: what a link, a project file and the browser's own storage all hold. */
import * as z from 'zod/mini';
import { expectation } from '../../formats/expectation';
import { replacer, reviver } from './result-json';

export const FORMAT_VERSION = 1;
export const MODES = ['run', 'race', 'seeds'] as const;
export const PARTS = ['inputs', 'results', 'plots', 'navigation'] as const;
export const MAX_RIVALS = 4;
export const MAX_SEEDS = 200;

const file = z.object({ name: z.string(), text: z.string() });
const files = z.array(file);
const options = z._default(
  z.record(z.string(), z.optional(z.union([z.string(), z.number(), z.boolean()]))),
  {},
);

const projectSchema = z.object({
  kiln: z.literal(FORMAT_VERSION),
  bench: z.string(),
  name: z.string(),
  /** A built-in example stands in for `files` while they are unchanged. */
  example: z.optional(z.string()),
  files: z.optional(files),
  /** A class's answers to the problem in `files`, and the name of the one that is open. */
  answers: z.optional(z.array(z.object({ ...file.shape, error: z.optional(z.string()) }))),
  answer: z.optional(z.string()),
  /** What was brought is on screen with its verdict, and nothing is searched. */
  checking: z.optional(z.boolean()),
  /** The same for a plan that was edited by hand. */
  byHand: z.optional(z.boolean()),
  options,
  mode: z._default(z.enum(MODES), 'run'),
  /** Per lane of a race, the options that differ. */
  rivals: z._default(z.array(options).check(z.maxLength(MAX_RIVALS)), []),
  seeds: z._default(z.int().check(z.gte(2), z.lte(MAX_SEEDS)), 12),
  /** Moves a second; absent for flat out. */
  speed: z.optional(z.number().check(z.positive())),
  note: z._default(z.string(), ''),
  /** Parts of the screen, and names of options. */
  hide: z._default(z.array(z.string()), []),
  /** The bench's own display settings. */
  view: options,
  /** The last result, with the input that gave it. `files` is absent if they are the project's. */
  run: z.optional(
    z.object({
      files: z.optional(files),
      options,
      overrides: options,
      result: z.unknown(),
      /** It was over in a moment, so a live bench runs again after each edit. */
      quick: z.optional(z.boolean()),
      /** How far it had come, if it was cut short. */
      stoppedAt: z.optional(z.number()),
    }),
  ),
});

export type Project = z.infer<typeof projectSchema>;
export type Mode = Project['mode'];

/** Its message is for the user. */
export class ProjectError extends Error {}

export function newProject(fields: Partial<Project> & Pick<Project, 'bench' | 'name'>): Project {
  return projectSchema.parse({ ...fields, kiln: FORMAT_VERSION });
}

export function readProject(data: unknown): Project {
  const version = z.object({ kiln: z.number() }).safeParse(data).data?.kiln;
  if (version !== undefined && version > FORMAT_VERSION) {
    throw new ProjectError(
      `It was made by a newer Kiln (format ${version}). Open it there, or update this one.`,
    );
  }
  const parsed = projectSchema.safeParse(data, { error: expectation });
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new ProjectError(`It is damaged at “${path.join('.')}”: expected ${message}.`);
}

/** Whether two projects have the same name, files, answers, options, rivals and note. */
export function sameInput(one: Project, other: Project): boolean {
  const [own, others] = [one, other].map(({ files = [], answers = [] }) => [...files, ...answers]);
  const settings = ({ name, example, options, mode, rivals, note }: Project, all: typeof own) =>
    JSON.stringify([name, example, options, mode, rivals, note, all.map((each) => each.name)]);
  return (
    settings(one, own) === settings(other, others) && own.every(({ text }, at) => text === others[at].text)
  );
}

export function projectText(project: Project): string {
  return JSON.stringify(project, replacer);
}

export function isProjectText(text: string): boolean {
  return /^\s*\{\s*"kiln"\s*:/.test(text);
}

export function readProjectText(text: string): Project {
  let data: unknown;
  try {
    data = JSON.parse(text, reviver);
  } catch {
    throw new ProjectError('It is damaged or cut short.');
  }
  return readProject(data);
}
