/** Takes files from the user to the bench that reads them. */
import { detectFormat, isResultFile } from '../formats/detect';
import { formatDiagnostic } from '../formats/diagnostic';
import { lessonAmong } from '../formats/lesson/is-lesson';
import { stemOf, type SourceFile } from '../formats/source';
import { hasAnalysis } from '../formats/spice/formats';
import { undecoded } from '../jobs/check/answers';
import type { BenchEntry } from './bench';
import { planIn } from './check/adopt-plans';
import { findClass, type ClassDrop } from './check/find-class';
import { takeLonePlan } from './check/lone-plan';
import { holdsPlan, isMainFile, isPl, kinship } from './check/problem-files';
import { enterBench, openAnywhere, useNavigation, workspaceOf } from './navigation';
import { attempt, notify } from './notices';
import { useFileChoice, type Arrival } from './open-files';
import { isProjectText, readProjectText } from './project/format';
import { usedBenches } from './project/used-benches';
import { adoptClass, adoptFiles } from './workspace/adopt-files';
import type { Workspace } from './workspace/workspace';

const MOST_NOTICES = 5;

export async function readAndOpen(picked: File[], asAnswers: boolean): Promise<void> {
  const read = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  const raw = await Promise.all(picked.map(read));
  if (raw.length === 0) return;
  const { benches, workspace: shown } = useNavigation.getState();
  // On the home page, the first bench lends its worker.
  const reader = shown ?? (await workspaceOf(benches[0]));
  const { files, diagnostics } = await reader.pool.use((host) => host.decode(raw));
  const lesson = asAnswers ? undefined : lessonAmong(files);
  if (lesson)
    return (await import('./lesson/enter')).openLessonFiles([
      lesson,
      ...files.filter((file) => file !== lesson),
    ]);
  await findOpenWork(files);
  const workspace = useNavigation.getState().workspace ?? reader;
  const hasOwnProblem = workspace.state.work.example === undefined && !!workspace.bench.checking;
  const arrival = { files, unreadable: undecoded(files, diagnostics) };
  const found = asAnswers
    ? { problem: [], answers: files }
    : findClass(files, hasOwnProblem && workspace === useNavigation.getState().workspace);
  if (found) return deliverClass(found, arrival);

  for (const diagnostic of diagnostics.slice(0, MOST_NOTICES)) notify(formatDiagnostic(diagnostic));
  if (diagnostics.length > MOST_NOTICES)
    notify(`There are ${diagnostics.length - MOST_NOTICES} more such files.`);
  const project = files.find(({ text }) => isProjectText(text));
  if (project) await openAnywhere(readProjectText(project.text));
  else if (rivalFiles(files).length > 0 && !(await isProblemAndPlan(workspace, files)))
    useFileChoice.setState({ arrival });
  else if (files.length > 0) await deliver(files);
}

/**
 * Files that are dropped in a lesson go to its real bench. On the home page, those that need a design, such as plans or
 * nets, go to the work that was last open on a bench that reads them.
 */
async function findOpenWork(files: SourceFile[]): Promise<void> {
  const { workspace, Guide } = useNavigation.getState();
  if (files.length === 0 || (workspace && !Guide)) return;
  if (!workspace && files.some((file) => isMainFile(file) || isProjectText(file.text))) return;
  const able = benchesFor(files, files.some(holdsPlan)).map(({ id }) => id);
  const id = workspace?.bench.spec.command ?? usedBenches().find((used) => able.includes(used)) ?? able.at(0);
  if (id === undefined) return;
  await enterBench(id);
  await useNavigation.getState().workspace?.inspect();
}

/** Two tables, say, of which one places the blocks of the other. */
async function isProblemAndPlan(workspace: Workspace, files: SourceFile[]): Promise<boolean> {
  const rivals = rivalFiles(files);
  if (rivals.length > 2 || !rivals.some(holdsPlan)) return false;
  const { given } = await planIn(workspace, { ...workspace.state.work, files });
  const [plan, problem] = rivals.toSorted((a, b) => Number(b.name === given) - Number(a.name === given));
  return plan.name === given && kinship(plan.text.match(/^[^\s,;]+/gm) ?? [], problem) > 0.5;
}

/** The main files among which the user must choose: those of a family that has several. */
export function rivalFiles(files: SourceFile[]): SourceFile[] {
  const mains = files.filter(isMainFile);
  const families = mains.map((file) => detectFormat(file)?.family);
  return mains.filter((_, at) => families.indexOf(families[at]) !== families.lastIndexOf(families[at]));
}

/** Opens one of several main files, with the companions that share its name, or else with all of them. */
export function openChoice(main: SourceFile, arrival: Arrival): Promise<void> {
  const rivals = rivalFiles(arrival.files);
  const companions = arrival.files.filter((file) => !rivals.includes(file));
  const stems = new Set(rivals.map(({ name }) => stemOf(name)));
  const own = companions.filter(({ name }) => stemOf(name) === stemOf(main.name) || !stems.has(stemOf(name)));
  const found = findClass([main, ...own]);
  return found ? deliverClass(found, arrival) : deliver([main, ...own]);
}

export function deliverClass({ problem, answers }: ClassDrop, { unreadable }: Arrival): Promise<void> {
  const { workspace: current } = useNavigation.getState();
  const design = problem.length > 0 ? problem : (current?.state.work.files ?? []);
  const target = chooseBench(design, true);
  if (!target?.checks || design.length === 0)
    throw new Error('They are several plans. Drop them together with the problem that they answer.');
  const along = target.id === current?.bench.spec.command ? problem : design;
  return enterBench(target.id, (workspace) => adoptClass(workspace, along, [...answers, ...unreadable]));
}

function deliver(files: SourceFile[]): Promise<void> {
  const { workspace: current } = useNavigation.getState();
  const target = chooseBench(files, files.some(isResultFile));
  if (!target) throw new Error('They belong to different benches. Open them one kind at a time.');
  // A list of buses, say, takes the design on screen along to its own bench.
  const leaves = target.id !== current?.bench.spec.command && !files.some(isMainFile);
  const along = leaves
    ? (current?.state.work.files ?? []).filter((file) => detectFormat(file)?.family === target.reads[0])
    : [];
  return deliverTo(target, [...along, ...files]);
}

function deliverTo(target: BenchEntry, files: SourceFile[]): Promise<void> {
  const [first] = files;
  const other = useNavigation.getState().benches.find((bench) => bench.checks && bench !== target);
  const offer = (task: () => Promise<void>) => () => attempt(task(), 'It could not be opened.');
  const adopt = (workspace: Workspace) => adoptFiles(workspace, files, target.reads[0]);
  // Only a .pl may be for blocks or for a design with rows.
  const elsewhere =
    other && isPl(first)
      ? {
          label: `Try it on ${other.title}`,
          run: offer(() => enterBench(other.id).then(() => deliverTo(other, files))),
        }
      : undefined;
  return enterBench(target.id, async (workspace) => {
    const openAlone = offer(() => enterBench(target.id, adopt));
    if (files.length > 1 || !(await takeLonePlan(workspace, first, openAlone, elsewhere)))
      await adopt(workspace);
  });
}

/** The bench on screen if it reads them all, and otherwise the first that does. */
function chooseBench(files: SourceFile[], toCheck: boolean): BenchEntry | undefined {
  const { workspace: current } = useNavigation.getState();
  const fit = benchesFor(files, toCheck);
  // The timing bench reads SPICE cells, but a deck with an analysis is meant to be simulated.
  const here = files.some(hasAnalysis) ? undefined : fit.find(({ id }) => id === current?.bench.spec.command);
  return here ?? fit.at(0);
}

function benchesFor(files: SourceFile[], toCheck: boolean): BenchEntry[] {
  const { benches } = useNavigation.getState();
  const formats = files.flatMap((file) => detectFormat(file) ?? []);
  const able = benches.filter(({ reads, mains }) =>
    formats.every(
      ({ id, family, role }) => reads.includes(family) && (role !== 'main' || mains?.includes(id) !== false),
    ),
  );
  return toCheck && able.some(({ checks }) => checks) ? able.filter(({ checks }) => checks) : able;
}
