/** A lesson as its author writes it. docs/lessons.md describes each field. */
import * as z from 'zod/mini';

/** YAML reads `12` as a number, where an author may well mean a text. */
const text = z.pipe(z.union([z.string(), z.number()], 'text'), z.transform(String));
const texts = z.pipe(
  z.union([text, z.array(text)], 'text, or a list of texts'),
  z.transform((given) => [given].flat()),
);
const value = z.union([z.string(), z.number(), z.boolean()], 'a number, a text, true or false');
/** `null` takes back what an earlier step set. */
const changes = z.record(z.string(), z.nullable(value));

const setup = z.partial(
  z.strictObject({
    bench: z.string(),
    example: z.string(),
    files: texts,
    options: changes,
    mode: z.enum(['run', 'race', 'seeds']),
    rivals: z.array(z.record(z.string(), value)).check(z.minLength(2), z.maxLength(4)),
    seeds: z.int().check(z.gte(2), z.lte(200)),
    speed: z.nullable(z.number().check(z.positive())),
    view: changes,
    hide: texts,
    select: texts,
    start: z.enum(['run', 'paused']),
  }),
);

const choice = z.strictObject({ text, right: z.optional(z.boolean()), why: z.optional(text) });

const ask = z.strictObject({
  question: text,
  hint: z.optional(text),
  choices: z.optional(z.array(choice).check(z.minLength(2))),
  number: z.optional(text),
  within: z.optional(z.number().check(z.gte(0))),
  unit: z.optional(text),
  pick: z.optional(texts),
  goal: z.optional(text),
  solution: z.optional(setup),
  verdicts: z.optional(z.int().check(z.gte(1), z.lte(20))),
});

const step = z.strictObject({
  title: text,
  setup: z.optional(setup),
  /** The bench stays as the student left it in the step before. */
  keep: z.optional(z.boolean()),
  text: z.optional(text),
  look: z.optional(texts),
  controls: z.optional(texts),
  ask: z.optional(ask),
  reveal: z.optional(setup),
  explain: z.optional(text),
  claims: z.optional(texts),
});

export const termsSchema = z.record(z.string(), text);

export const lessonSchema = z.strictObject({
  lesson: text,
  summary: z.optional(text),
  chapter: z.optional(z.int().check(z.gte(1))),
  files: z.optional(z.record(z.string(), z.string())),
  terms: z.optional(termsSchema),
  steps: z.array(step).check(z.minLength(1), z.maxLength(100)),
});

export const ASK_KINDS = ['choices', 'number', 'pick', 'goal', 'verdicts'] as const;

export type Lesson = z.infer<typeof lessonSchema>;
export type Step = z.infer<typeof step>;
export type Ask = z.infer<typeof ask>;
export type SetupChange = z.infer<typeof setup>;
export type Terms = z.infer<typeof termsSchema>;
