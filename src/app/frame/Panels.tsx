import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { LARGE_SCREEN, useMedia } from '../../views/use-media';
import { Dock } from '../controls/Dock';
import { AxisChoice, LivePlots } from '../controls/LivePlots';
import { Note } from './Note';
import { ResultPanel } from './ResultPanel';
import { Stage } from './Stage';

const SIDE = { groupResizeBehavior: 'preserve-pixel-size', collapsible: true, minSize: 180 } as const;

interface Shown {
  /** The options and files, or in their place the step of a lesson. */
  inputs: ReactNode;
  /** `inputs` is the step of a lesson. */
  guided: boolean;
  plots: boolean;
  results: boolean;
}

export function Panels(shown: Shown) {
  const small = useMedia('(width < 900px) or (height < 540px)');
  const wide = useMedia('(width >= 1200px)');
  const Layout = small ? OneColumn : wide ? ThreeColumns : TwoColumns;
  return <Layout key={String(shown.guided)} {...shown} />;
}

function ThreeColumns({ inputs, guided, plots, results }: Shown) {
  const [plain, guide, figures] = useMedia(LARGE_SCREEN) ? [380, 500, 320] : [284, 380, 240];
  return (
    <Group className="panels">
      {inputs && (
        <>
          <Panel id="inputs" defaultSize={guided ? guide : plain} {...SIDE}>
            {inputs}
          </Panel>
          <Separator className="divider" aria-label="Width of the inputs" />
        </>
      )}
      <StagePanel plots={plots} />
      {results && (
        <>
          <Separator className="divider" aria-label="Width of the results" />
          <Panel id="results" defaultSize={figures} {...SIDE}>
            <ResultPanel />
          </Panel>
        </>
      )}
    </Group>
  );
}

function TwoColumns({ inputs, guided, plots, results }: Shown) {
  return (
    <Group className="panels">
      {(inputs || results) && (
        <>
          <Panel id="sides" defaultSize={guided ? 350 : 284} {...SIDE}>
            <div className={`sides ${guided ? 'guided' : ''}`}>
              {inputs}
              {results && <ResultPanel />}
            </div>
          </Panel>
          <Separator className="divider" aria-label="Width of the side panels" />
        </>
      )}
      <StagePanel plots={plots} />
    </Group>
  );
}

/** For phones and small embeds: all scrolls together, the picture first. See styles/column.css. */
function OneColumn({ inputs, guided, plots, results }: Shown) {
  return (
    <main className={`column ${guided ? 'guided' : ''}`}>
      <Stage pinned={guided} />
      <Dock plots={false} />
      <Note />
      {guided && <div className="guide-slot">{inputs}</div>}
      {results && <ResultPanel />}
      {plots && (
        <LivePlots>
          <AxisChoice />
        </LivePlots>
      )}
      {!guided && inputs}
    </main>
  );
}

function StagePanel({ plots }: Pick<Shown, 'plots'>) {
  return (
    <Panel id="stage" minSize={260}>
      <main>
        <Note />
        <Stage />
        <Dock plots={plots} />
      </main>
    </Panel>
  );
}
