/** Turns an options schema into a command with flags. */
import type { Command } from 'commander';
import { Report } from '../formats/diagnostic';
import { endingsOf } from '../jobs/exports';
import type { Job, JobTypes } from '../jobs/job';
import { fieldsOf, type Field } from '../jobs/options';
import { collect, flagFor, valueOf, type Typed } from './flags';
import { Inputs } from './read-files';
import { Messages } from './messages';
import { runCommand, type Request } from './run';

export interface CommandSpec {
  name: string;
  description: string;
  fields: Field[];
  /** Those that `--out` takes. */
  endings: string[];
  /** Returns the exit status. Flags that the caller has added are in `command.opts()`. */
  run(this: void, request: Request, command: Command): Promise<number>;
}

export function addJobCommand(program: Command, job: Job<JobTypes>): void {
  addCommand(program, {
    name: job.command,
    description: job.description,
    fields: fieldsOf(job.options),
    endings: endingsOf(job),
    run: (request) => runCommand(job, request),
  });
}

export function addCommand(
  program: Command,
  { name, description, fields, endings, run }: CommandSpec,
): Command {
  const known = endings.map((ending) => `.${ending}`).join(' ');
  const command = program
    .command(name)
    .description(description)
    .argument('[files...]', 'input files, folders or wildcards, in any order; gzip and zip are opened')
    .option('--json', 'print one JSON object and nothing else')
    .option('--out <file>', `also write the result (${known}); may be repeated`, collect);
  for (const field of fields) command.addOption(flagFor(field));

  return command.action(async (paths: string[], flags: Record<string, Typed> & { out?: string[] }) => {
    const report = new Report();
    const given = fields.filter((field) => command.getOptionValueSource(field.name) === 'cli');
    const options = Object.fromEntries(
      given.map((field) => [field.name, valueOf(field, flags[field.name], report)]),
    );
    const messages = new Messages();
    messages.say(report.diagnostics);
    const outputs = flags.out ?? [];
    const request = { paths, options, json: flags.json === true, outputs, inputs: new Inputs(), messages };
    process.exitCode = await run(request, command);
  });
}
