import { ClipboardCheck, Flag, PenLine, Share2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { lessonRoute } from '../lesson/catalogue';
import { enterBench, openExample, useNavigation } from '../navigation';
import { attempt } from '../notices';
import { listExamples } from '../project/examples';
import type { Project } from '../project/format';
import { PickFiles } from './PickFiles';
import { Section } from './Section';

const RACE: Partial<Project> = {
  name: 'A race of two schedules',
  mode: 'race',
  // With no outline to miss, both end on a legal plan.
  options: { objective: 'area', pads: 'scaled', moves: 200_000 },
  speed: 20_000,
  rivals: [{ schedule: 'classic' }, { schedule: 'fast-sa' }],
  note: 'Two cooling schedules start from the same blocks and seed. Choose other rivals under Options, and run again.',
};

async function race(bench: string): Promise<void> {
  const [{ id }] = await listExamples(bench);
  await openExample(bench, id, RACE);
}

async function share(bench: string): Promise<void> {
  await enterBench(bench);
  useNavigation.getState().workspace?.set({ dialog: 'share' });
}

export function Teach() {
  const [{ id }] = useNavigation().benches;
  const button = (label: string, act: (bench: string) => Promise<void>) => (
    <button type="button" onClick={() => attempt(act(id), 'The bench could not be opened.')}>
      {label}
    </button>
  );
  return (
    <Section
      id="teach"
      title="Teach with Kiln"
      lead="Your students need only a browser: no account, and nothing to install."
    >
      <ul className="teaching">
        <Use Icon={Flag} way={button('Race two schedules', race)}>
          Show them side by side on one design, with shared plots.
        </Use>
        <Use Icon={PenLine} way={<a href={lessonRoute('write-a-lesson')}>Write your own lesson</a>}>
          A lesson is one text file of steps and questions, on any bench.
        </Use>
        <Use Icon={Share2} way={button('Share or embed', share)}>
          A link holds the files and settings. Hide controls, and put it in your course’s page.
        </Use>
        <Use
          Icon={ClipboardCheck}
          way={<PickFiles inputLabel="A problem and its answers">Mark a class’s answers</PickFiles>}
        >
          Choose the problem with everyone’s plans, or a zip of them. Each is checked and ranked.
        </Use>
      </ul>
    </Section>
  );
}

function Use({ Icon, way, children }: { Icon: LucideIcon; way: ReactNode; children: string }) {
  return (
    <li className="card">
      <Icon size={22} strokeWidth={1.75} aria-hidden />
      <b>{way}</b>
      <p>{children}</p>
    </li>
  );
}
