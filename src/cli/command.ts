/** Turns a job's options schema into a command with flags. */
import { Option, type Command } from 'commander';
import type { Job, JobTypes } from '../jobs/job';
import { fieldsOf, flagOf, type Field, type OptionValue, type OptionValues } from '../jobs/options';
import { runCommand } from './run';

export function addJobCommand(program: Command, job: Job<JobTypes>): void {
  const fields = fieldsOf(job.options);
  const extensions = job.exports.map(({ extension }) => `.${extension}`).join(' ');
  const command = program
    .command(job.command)
    .description(job.description)
    .argument('[files...]', 'input files, in any order; gzip and zip are opened')
    .option('--json', 'print one JSON object and nothing else')
    .option('--out <file>', `also write the result (${extensions}); may be repeated`, collect);
  for (const field of fields) command.addOption(flagFor(field));

  command.action(async (paths: string[], flags: OptionValues & { json?: boolean; out?: string[] }) => {
    const given = fields.filter(({ name }) => command.getOptionValueSource(name) === 'cli');
    const options = Object.fromEntries(given.map(({ name }) => [name, flags[name]]));
    process.exitCode = await runCommand(job, {
      paths,
      options,
      json: flags.json === true,
      outputs: flags.out ?? [],
    });
  });
}

function flagFor({ name, kind, help, choices = {}, fallback, unit }: Field): Option {
  const flag = flagOf(name);
  if (kind === 'switch') {
    return fallback
      ? new Option(flag.replace('--', '--no-'), `Switch this off: ${help}`)
      : new Option(flag, help);
  }
  const notes = [
    Object.keys(choices).join(', '),
    unit === '%' && 'a fraction',
    fallback !== undefined && `default: ${fallback}`,
  ];
  const note = notes.filter(Boolean).join('; ');
  const option = new Option(`${flag} <${kind}>`, note ? `${help} (${note})` : help);
  return kind === 'number' ? option.argParser(toNumber) : option;
}

/** `10%` is 0.1. What is no number stays text, for the schema to refuse. */
function toNumber(text: string): OptionValue {
  const digits = text.replace(/%$/, '');
  const value = Number(digits) / (digits === text ? 1 : 100);
  return digits.trim() === '' || Number.isNaN(value) ? text : value;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
