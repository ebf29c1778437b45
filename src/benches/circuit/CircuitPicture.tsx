import { Ghost, Maximize, MoveVertical } from 'lucide-react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { resultOf } from '../../app/workspace/trial';
import type { Waves } from '../../engine/circuit/waves';
import { scopeOf, wavesOfStep } from '../../jobs/circuit/scope-view';
import { operatingPoint } from '../../jobs/circuit/spec';
import type { CircuitResult, CircuitTypes } from '../../jobs/circuit/types';
import { DataTable } from '../../views/DataTable';
import { IconButton } from '../../views/IconButton';
import { Segmented } from '../../views/Segmented';
import { useSize } from '../../views/use-size';
import { WaveView } from '../../views/waves/WaveView';
import { Legend } from './Legend';
import { Study, StudyChoice } from './Study';
import { StyleKey } from './StyleKey';
import { TraceInput } from './TraceInput';
import { useScopeView, wavesOf } from './use-scope';

type Props = PictureProps<CircuitTypes>;

const TITLES = { op: 'Bias', dc: 'DC', ac: 'AC', tran: 'Transient' };

export function CircuitPicture(props: Props) {
  const workspace = useWorkspace();
  const { model } = props;
  const { index, analysis, panes, view, setRange } = useScopeView(model);
  const waves = wavesOfStep(wavesOf(props), view).at(index);
  const deck = useWorkspaceState(({ work }) => work.name);
  const toggle = (name: string, pressed: boolean) => ({
    'aria-pressed': pressed,
    onClick: () => workspace.setView({ [name]: !pressed }),
  });
  return (
    <div className="pane scope" style={{ '--panes': panes.length } as object}>
      <div className="toolbar">
        <Segmented
          label="Analysis"
          value={String(index)}
          choices={Object.fromEntries(model.analyses.map(({ type }, at) => [at, TITLES[type]]))}
          onChange={(chosen) => workspace.setView({ analysis: Number(chosen) })}
        />
        {analysis.type !== 'op' && (
          <>
            <TraceInput key={`${deck} ${index}`} model={model} waves={waves} />
            {analysis.type === 'tran' && <StudyChoice model={model} />}
            <IconButton label="Show the run before" Icon={Ghost} {...toggle('ghost', view.ghost !== false)} />
            <IconButton
              label="Fit the height to what is in view"
              Icon={MoveVertical}
              {...toggle('fitHeight', view.fitHeight === true)}
            />
            <IconButton label="Fit to view" Icon={Maximize} onClick={() => setRange(analysis.limits)} />
          </>
        )}
      </div>
      {analysis.type === 'op' ? (
        <OperatingPoint waves={waves} />
      ) : (
        <div className="beside">
          <Panes {...props} />
          {analysis.type === 'tran' && !props.compact && <Study {...props} />}
        </div>
      )}
    </div>
  );
}

function OperatingPoint({ waves }: { waves: Waves | undefined }) {
  return (
    <DataTable
      label="Operating point"
      rows={waves?.sweep.length ? operatingPoint(waves) : []}
      columns={[
        { title: 'Signal', value: ({ label }) => label },
        { title: 'At the operating point', weight: 2, value: ({ value }) => value },
      ]}
    />
  );
}

function Panes(props: Props) {
  const { model } = props;
  const [area, size] = useSize<HTMLDivElement>();
  const { index, analysis, view, setRange, setCursor } = useScopeView(model);
  const { before, hovered } = useWorkspaceState(({ history, trial, hovered }) => ({
    before: history.find((other) => trial && other.number < trial.number && other.name === trial.name),
    hovered,
  }));
  const analyses = (before && (resultOf(before, 0) as CircuitResult | undefined))?.analyses ?? [];
  const earlier = wavesOfStep(analyses, view).at(index);
  const ghost = view.ghost !== false && earlier?.type === analysis.type ? earlier : undefined;
  const scope = {
    ...scopeOf(model, view, wavesOf(props), size),
    ghost,
    emphasised: model.signals[hovered ?? -1]?.name,
  };
  return (
    <div className="pane">
      <div className="drawing" ref={area}>
        <WaveView scope={scope} limits={analysis.limits} onRange={setRange} onCursor={setCursor} />
        {scope.panes.map((_, pane) => (
          <Legend key={pane} model={model} scope={scope} pane={pane} />
        ))}
        {scope.panes.length === 0 && (
          <p className="help padded">Pick signals under Signals, or type a trace above.</p>
        )}
      </div>
      <StyleKey scope={scope} hasRaw={model.overlays.length > 0} />
    </div>
  );
}
