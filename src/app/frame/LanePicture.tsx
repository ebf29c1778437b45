import { useMoment, useWorkspace } from '../workspace/context';

/** The bench's own picture of one lane; by default the lane in focus. */
export function LanePicture({ lane, compact = false }: { lane?: number; compact?: boolean }) {
  const { Picture } = useWorkspace().bench;
  const moment = useMoment(lane);
  return <div className="picture">{moment && <Picture {...moment} compact={compact} />}</div>;
}
