import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { useWorkspaceState } from '../../app/workspace/context';
import type { PathGraph } from '../../engine/pipeline/graph';
import type { Answer } from '../../jobs/pipeline/result';
import { pictureOf, withDelays, type PipelinePicture, type PipelineTypes } from '../../jobs/pipeline/spec';

export interface Shown extends PipelinePicture {
  /** With the wire delays of the plan. */
  graph: PathGraph;
  /** That of the method being looked at. */
  answer: Answer;
}

/** What there is to draw at a moment; nothing until the first frame arrives. */
export function useShown({ model, frame, result }: Moment<PipelineTypes>): Shown | undefined {
  const chosen = useWorkspaceState((state) => state.work.view.method) ?? model.method;
  return useMemo(() => {
    const picture = result ? pictureOf(result) : frame?.picture;
    if (!picture) return undefined;
    const answer = picture.methods.find(({ method }) => method === chosen) ?? picture.methods[0];
    return { ...picture, answer, graph: withDelays(model.graph, picture.delays) };
  }, [model, frame, result, chosen]);
}
