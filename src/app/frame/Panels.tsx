import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Dock } from '../controls/Dock';
import { ResultPanel } from './ResultPanel';
import { Stage } from './Stage';

const SIDE = { groupResizeBehavior: 'preserve-pixel-size', collapsible: true, minSize: 180 } as const;
/** Below these widths the two side panels share one column, and then go under the picture. */
const [THREE_COLUMNS, TWO_COLUMNS] = [1200, 900];

const columnCount = () => 1 + Number(innerWidth >= TWO_COLUMNS) + Number(innerWidth >= THREE_COLUMNS);

function watchWidth(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

interface Shown {
  /** The options and files, or in their place the step of a lesson. */
  inputs: ReactNode;
  plots: boolean;
  results: boolean;
}

export function Panels(shown: Shown) {
  const Layout = [OneColumn, TwoColumns, ThreeColumns][useSyncExternalStore(watchWidth, columnCount) - 1];
  return <Layout {...shown} />;
}

function ThreeColumns({ inputs, plots, results }: Shown) {
  const wide = innerWidth >= 1600;
  return (
    <Group className="panels">
      {inputs && (
        <>
          <Panel id="inputs" defaultSize={wide ? 360 : 284} {...SIDE}>
            {inputs}
          </Panel>
          <Separator className="divider" aria-label="Width of the inputs" />
        </>
      )}
      <StagePanel plots={plots} />
      {results && (
        <>
          <Separator className="divider" aria-label="Width of the results" />
          <Panel id="results" defaultSize={wide ? 300 : 240} {...SIDE}>
            <ResultPanel />
          </Panel>
        </>
      )}
    </Group>
  );
}

function TwoColumns({ inputs, plots, results }: Shown) {
  return (
    <Group className="panels">
      {(inputs || results) && (
        <>
          <Panel id="sides" defaultSize={284} {...SIDE}>
            <div className="sides stacked-sides">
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

function OneColumn({ inputs, plots, results }: Shown) {
  return (
    <Group className="panels" orientation="vertical">
      <StagePanel plots={plots} />
      {(inputs || results) && (
        <>
          <Separator className="divider level" aria-label="Height of the picture" />
          <Panel id="sides" defaultSize="36%" collapsible minSize={120}>
            <div className="sides">
              {inputs}
              {results && <ResultPanel />}
            </div>
          </Panel>
        </>
      )}
    </Group>
  );
}

function StagePanel({ plots }: Pick<Shown, 'plots'>) {
  return (
    <Panel id="stage" minSize={260}>
      <main>
        <Stage />
        <Dock plots={plots} />
      </main>
    </Panel>
  );
}
