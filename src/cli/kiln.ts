#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { JOBS } from '../jobs/catalogue';
import { addJobCommand } from './command';
import { EXIT } from './exit';

// Node would print a line of the minified bundle, and exit as if the job had found no legal result.
process.on('uncaughtException', (error: unknown) => {
  console.error(`error: Kiln ${version} failed within itself: ${String(error)}`);
  const frames = error instanceof Error ? error.stack?.match(/^ +at .{1,200}$/gm) : undefined;
  console.error(process.env.KILN_DEBUG ? frames?.join('\n') : 'Please report it. KILN_DEBUG=1 shows where.');
  process.exit(EXIT.internalError);
});
// Whoever prints a result hears of a failure, and a closed pipe is none.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = new Command('kiln')
  .description('A chip-design workbench. With no command, it serves the page on this machine.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .allowExcessArguments();
const asked = JOBS.get(process.argv[2]);
if (asked) addJobCommand(program, await asked());
else {
  if (process.argv[2] !== 'check') await addServingAndJobs();
  (await import('./check')).addCheckCommand(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
}

/** A job does not wait for the server to load. */
async function addServingAndJobs(): Promise<void> {
  for (const load of JOBS.values()) addJobCommand(program, await load());
  const { DEFAULT_PORT, parsePort, serve } = await import('./serve');
  program
    .option('--port <number>', `port to serve on (default: ${DEFAULT_PORT}, or the next free one)`, parsePort)
    .action(async ({ port }: { port?: number }) => {
      const [unknown] = program.args;
      const commands = [...JOBS.keys(), 'check'].join(', ');
      if (unknown) program.error(`error: "${unknown}" is not a command. The commands are: ${commands}.`);
      await serve(port);
    });
}
