import { proxy } from 'comlink';
import { holdInterim } from '../../jobs/interim';
import type { JobTypes } from '../../jobs/job';
import type { News, Pace } from '../../jobs/playback';
import { CORES, type Host, type WorkerPool } from './pool';
import type { Lane, Trial } from './trial';

/** A worker that has not answered a stop in this time is ended. */
const STOP_PATIENCE_MS = 900;
/** Workers in a long burst cannot answer, and have sent their best so far. They get only the time to end by themselves. */
const BURST_PATIENCE_MS = 100;

/** The workers that run one trial. */
export class Crew {
  private readonly hosts = new Set<Host>();
  private readonly interims = new Map<Lane, () => Lane['outcome']>();
  private readonly abort = new AbortController();
  private readonly queue: Lane[];
  private stopped = false;
  private patience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly pool: WorkerPool,
    private readonly trial: Pick<Trial, 'lanes' | 'setup'>,
    private pace: Pace,
    private readonly onChange: () => void,
  ) {
    this.queue = [...trial.lanes];
  }

  /** Rivals must run side by side, however few the cores. Other lanes take turns. */
  async run(): Promise<void> {
    const { lanes, setup } = this.trial;
    const hands = setup.mode === 'race' ? lanes.length : Math.min(CORES, lanes.length);
    try {
      await Promise.all(Array.from({ length: hands }, () => this.work()));
    } catch (error) {
      if (this.abort.signal.aborted) return;
      this.abort.abort();
      throw error;
    } finally {
      clearTimeout(this.patience);
    }
  }

  /** No worker can hear an order now. */
  get inLongBurst(): boolean {
    return this.interims.size > 0 && this.interims.size >= this.hosts.size;
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    for (const host of this.hosts) void host.setPace(pace);
  }

  step(): void {
    for (const host of this.hosts) void host.step();
  }

  /** Each lane that has begun ends with its best so far. */
  stop(): void {
    this.stopped = true;
    this.queue.length = 0;
    for (const host of this.hosts) void host.stop();
    const patience = this.inLongBurst ? BURST_PATIENCE_MS : STOP_PATIENCE_MS;
    this.patience ??= setTimeout(() => this.endWorkers(), patience);
  }

  private endWorkers(): void {
    for (const [lane, interim] of this.interims) this.finish(lane, interim());
    this.abort.abort();
  }

  private async work(): Promise<void> {
    for (let lane = this.queue.shift(); lane; lane = this.queue.shift()) await this.runLane(lane);
  }

  private async runLane(lane: Lane): Promise<void> {
    const input = { files: this.trial.setup.files, options: lane.options };
    const receive = proxy((...[frames, interim]: News<JobTypes>) => {
      if (lane.outcome) return;
      if (interim) this.interims.set(lane, holdInterim(interim));
      lane.timeline.add(frames);
      this.onChange();
    });
    const outcome = await this.pool.use((host) => {
      this.hosts.add(host);
      return host.run(input, this.pace, receive).finally(() => this.hosts.delete(host));
    }, this.abort.signal);
    this.finish(lane, outcome);
  }

  private finish(lane: Lane, outcome: Lane['outcome']): void {
    this.interims.delete(lane);
    lane.outcome = outcome;
    const progress = lane.timeline.last?.progress ?? 0;
    if (this.stopped && progress < 1) lane.stoppedAt = progress;
    lane.timeline.finish();
    this.onChange();
  }
}
