/** Asks a worker for a verdict, unless it has just given it. */
import { HAND_FILE } from '../../formats/floorplan/hand-file';
import type { SourceFile } from '../../formats/source';
import type { Answer } from '../../jobs/check/answers';
import type { Judgement } from '../../jobs/check/judge';
import type { JobInput, JobTypes } from '../../jobs/job';
import type { Work } from '../workspace/state';
import { describeOptions } from '../workspace/trial';
import type { Workspace } from '../workspace/workspace';

interface Asked {
  rules: string;
  answer: Answer | undefined;
  judgement: Promise<Judgement<JobTypes>>;
}

const lastAsked = new WeakMap<SourceFile[], Asked>();

export function judge(workspace: Workspace, input: JobInput, answer?: Answer): Promise<Judgement<JobTypes>> {
  const [files, options] = [input.files, rulesOf(workspace, input.options)];
  const rules = JSON.stringify(options);
  const last = lastAsked.get(files);
  if (last?.rules === rules && last.answer === answer) return last.judgement;
  const brought = files.length > 1 ? files.filter(({ name }) => name !== HAND_FILE) : files;
  const judgement = workspace.pool.use((host) => host.judge({ files: brought, options }, answer));
  lastAsked.set(files, { rules, answer, judgement });
  judgement.catch(() => lastAsked.delete(files));
  return judgement;
}

/** The options that bear on a verdict. */
export function rulesOf({ bench }: Workspace, options: JobInput['options']): JobInput['options'] {
  return Object.fromEntries(Object.entries(options).filter(([name]) => bench.checking?.rules.includes(name)));
}

export function openAnswer({ answers, answer }: Pick<Work, 'answers' | 'answer'>): Answer | undefined {
  return answers?.find(({ name }) => name === answer);
}

/** Empty if the files alone set the rules. */
export function rulesInWords(workspace: Workspace, options: JobInput['options']): string {
  const rules = Object.entries(rulesOf(workspace, options)).map(([name, value]) => {
    const field = workspace.fields.find((each) => each.name === name);
    const label = field?.kind === 'text' || field?.kind === 'choice' ? `${field.label} ` : '';
    return (label + describeOptions({ [name]: value }, workspace.fields)).toLowerCase();
  });
  return rules.length > 0 ? `Judged with ${rules.join(', ')}.` : '';
}
