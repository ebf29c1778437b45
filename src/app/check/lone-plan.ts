/** A plan that is dropped by itself: for the problem that is open, or for one that is still to come. */
import { detectFormat } from '../../formats/detect';
import { baseName, type SourceFile } from '../../formats/source';
import { quote } from '../../formats/wording';
import { notify, type Action } from '../notices';
import { planToBeat, type Work } from '../workspace/state';
import type { Workspace } from '../workspace/workspace';
import { addAnswers, planIn, showChecked } from './adopt-plans';
import { holdsPlan, isMainFile, isPl, kinship, namedApart, problemOf, setApart } from './problem-files';

/** Below the first share of names a plan is for another design. A table, which can stand alone, needs the second. */
const [LEAST_KINSHIP, TABLE_KINSHIP] = [0.2, 0.5];
const POSITION = /^[ \t]*\S+[ \t]+-?[\d.]+[ \t]+-?\d/gm;

let waiting: SourceFile | undefined;

/** Whether the plan was dealt with. `openAlone` opens it as a design of its own, and `elsewhere` offers another bench. */
export async function takeLonePlan(
  workspace: Workspace,
  dropped: SourceFile,
  openAlone: () => void,
  elsewhere?: Action,
): Promise<boolean> {
  const { work, model } = workspace.state;
  if (!workspace.bench.checking || !holdsPlan(dropped) || model === undefined) return false;
  const isKnown = problemOf(workspace).some(({ text }) => text === dropped.text);
  // A DEF has its own die and nets, and is an answer only in a class.
  const isWhole = detectFormat(dropped)?.id === 'def' && !work.answers;
  if (isKnown || isWhole) return false;
  const alone = isMainFile(dropped) ? await planAlone(workspace, dropped) : undefined;
  if (alone && isBare(alone)) return false;
  const plan = namedApart(workspace, dropped);
  const kin = kinship(namesIn(workspace, model), plan);
  const problem = problemOf(workspace, plan);
  const standsAlone = isMainFile(plan);
  if (standsAlone && kin < TABLE_KINSHIP) return false;
  if (!problem.some(isMainFile) && !work.answers) {
    const isOwnPlan = planToBeat(workspace.state)?.label === plan.name;
    if (!isOwnPlan && alone?.given)
      notify(
        `${quote(baseName(plan.name))} has the name of the problem’s file, so it is judged by itself. Rename it to check it against that problem.`,
      );
    return false;
  }
  if (work.answers && kin >= LEAST_KINSHIP) return addAnswers(workspace, [plan]).then(() => true);

  const joined = {
    ...work,
    example: undefined,
    files: [...problem, plan],
    answers: undefined,
    answer: undefined,
  };
  const { given, failed } = await planIn(workspace, joined);
  const onlyPads = given !== plan.name && !failed && isPl(plan) && mayBePads(plan, problem);
  if (onlyPads || (standsAlone && given !== plan.name)) return false;
  const [name, design] = [baseName(plan.name), work.name].map(quote);
  // A file that names next to nothing is damaged, and its error is what there is to say.
  if (kin < LEAST_KINSHIP && (!failed || (plan.text.match(POSITION)?.length ?? 0) > 1)) {
    waiting = plan;
    notify(
      `${name} does not name the blocks of ${design}. Drop its own problem, and it will be checked.`,
      elsewhere,
    );
    return true;
  }
  if (standsAlone)
    notify(`${name} is checked as a plan for ${design}.`, { label: 'Open it alone', run: openAlone });
  waiting = undefined;
  await showChecked(workspace, joined);
  return true;
}

/** A main file that can be read by itself, and places nothing. */
export async function isBareProblem(workspace: Workspace, file: SourceFile): Promise<boolean> {
  return isMainFile(file) && isBare(await planAlone(workspace, file));
}

function planAlone(workspace: Workspace, file: SourceFile): ReturnType<typeof planIn> {
  return planIn(workspace, { ...workspace.state.work, files: [file] });
}

function isBare({ given, failed }: Awaited<ReturnType<typeof planIn>>): boolean {
  return given === undefined && !failed;
}

/** Once there are nets, they name the pads. */
function mayBePads({ text }: SourceFile, problem: SourceFile[]): boolean {
  const names = text.match(POSITION)?.map((line) => line.trim().split(/\s/)[0]) ?? [];
  const hasNets = problem.some((file) => detectFormat(file)?.id === 'nets');
  return !hasNets || names.length === 0 || problem.some((file) => kinship(names, file) >= LEAST_KINSHIP);
}

/** Whether a plan, or a class that was dropped on an example, has come before its problem. */
export function isWaiting({ state: { work } }: Workspace): boolean {
  return waiting !== undefined || (work.example !== undefined && work.answers !== undefined);
}

/** `work` with what has been waiting, if that is for its design. */
export function withWaiting(workspace: Workspace, work: Work, model: unknown): Work | undefined {
  if (!workspace.bench.checking) return undefined;
  const names = namesIn(workspace, model);
  const fits = (file: SourceFile) => kinship(names, file) >= LEAST_KINSHIP;
  const { example, answers } = workspace.state.work;
  if (example !== undefined && answers?.some(fits)) return { ...work, answers };
  const plan = waiting;
  if (!plan || !fits(plan)) return undefined;
  waiting = undefined;
  const clashes = work.files.some(({ name }) => name === plan.name);
  return { ...work, files: [...work.files, clashes ? setApart(plan) : plan] };
}

function namesIn({ bench }: Workspace, model: unknown): string[] {
  return bench.items(model).map(({ name }) => name);
}
