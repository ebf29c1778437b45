/** `kiln check`: a verdict on a placement as it is given, or on each of a class's answers. */
import type { Command } from 'commander';
import { formatNumber } from '../formats/numbers';
import { claimLabel, claimValues } from '../jobs/check/claims';
import { CHECK_FIELDS, CHECKING_JOBS, givenIn, readProblem } from '../jobs/check/command';
import { endingsOf } from '../jobs/exports';
import type { Figure, JobSpec, JobTypes, Judged } from '../jobs/job';
import { furtherAnswers, markClass } from './check-class';
import { addCommand } from './command';
import { EXIT } from './exit';
import { collect } from './flags';
import { chooseExports } from './outputs';
import { deliver, readRequest, type Request } from './run';

const ENDINGS = [...new Set(CHECKING_JOBS.flatMap(endingsOf))];

export function addCheckCommand(program: Command): void {
  addCommand(program, {
    name: 'check',
    description: 'Judge a placement as it is given, or mark a class’s answers',
    fields: CHECK_FIELDS,
    endings: ENDINGS,
    run(request, command) {
      const { answers } = command.opts<{ answers?: string[] }>();
      if (!answers) return checkOne(request);
      const further = furtherAnswers(process.argv.slice(2), request.paths);
      const paths = request.paths.filter((path) => !further.includes(path));
      return markClass({ ...request, paths }, [...answers, ...further]);
    },
  }).option(
    '--answers <path>',
    'a file, folder or zip of answers to the problem in the files; may be repeated. --out then takes .csv or .json',
    collect,
  );
}

async function checkOne(request: Request): Promise<number> {
  const { options, messages } = request;
  const files = await readRequest(request, ENDINGS);
  if (!files) return EXIT.badInput;
  const checked = await messages.attempt(async (report) => {
    const problem = await readProblem({ files, options }, report);
    const judged = givenIn(problem, files, report);
    return { ...problem, judged, outputs: chooseExports(problem.job, request.outputs, judged, report) };
  });
  if (!checked) return EXIT.badInput;
  const { job, judged, outputs } = checked;
  return deliver({ ...job, details: () => detailsOf(job, judged) }, judged, judged.result, outputs, request);
}

function detailsOf(spec: JobSpec<JobTypes>, { result }: Judged<JobTypes>): Figure[] {
  const violations = spec.faults(result).length + (result.unlisted ?? 0);
  const claimed = result.claims.map((claim) => {
    const [stated, measured] = claimValues(claim);
    const value = `${stated}, which ${claim.agrees ? 'agrees with' : 'DIFFERS from'} the measured ${measured}`;
    return {
      label: `Claimed ${claimLabel(claim).toLowerCase()}`,
      value: claim.rule ? `${value} (${claim.rule}).` : `${value}.`,
    };
  });
  return [
    { label: 'Violations', value: formatNumber(violations) },
    { label: 'Plan from', value: result.given },
    ...claimed,
  ];
}
