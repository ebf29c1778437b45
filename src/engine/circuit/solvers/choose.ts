/** Picks the solvers of an analysis by cheap estimates of their cost. */
import { identity } from '../../sparse/arrays';
import type { Equations, Shunts } from '../equations/equations';
import type { MethodChoice, SolveMethod } from '../parts';
import type { Work } from '../work';
import { ActivityLog } from './activity-log';
import { FlatSolver } from './flat';
import { HeldNetworkSolver } from './held-network';
import { HierarchicalSolver } from './hierarchical';
import type { LinearSolver } from './linear-solver';
import { PartitionedSolver } from './partitioned';
import { findRegions, type Regions } from './regions';
import { MatrixReader, submatrix } from './submatrix';

/** A matrix with fewer entries is factored too quickly for anything to be saved. */
const SMALL_MATRIX = 10_000;
/** Below this many entries in linear regions, the extra steps of the ladder cost more than it saves. */
const LADDER_ENTRIES = 2_000;
/** A region this large is taken for a mesh, whose fill costs far more than its share of the entries. */
const MESH_ENTRIES = 5_000;
/** Operations per entry of the matrix in one more substitution, which is what the corrector costs. */
const CORRECTOR_COST = 20;

export interface TransientSolver {
  method: SolveMethod;
  solver: LinearSolver;
  /** Whether steps should keep to the longest over a power of two. */
  ladder: boolean;
  /** The shunts that every matrix of the transient must have. */
  leaks: Shunts;
  /** Makes a solver of the devices alone, for a first guess at the operating point. */
  holding?: (held: Float64Array) => LinearSolver;
}

/** At DC, mutual inductances and coupling capacitors are zeros. Where they are most of the matrix, they are left out. */
export function steadySolver(equations: Equations, work: Work): FlatSolver {
  const { pattern, diagonal, nonlinear } = equations;
  const { conductance } = nonlinear.sum;
  if (pattern.row.length < SMALL_MATRIX) return new FlatSolver(equations, work);
  const used = new Uint8Array(conductance.length);
  for (const slots of [diagonal, nonlinear.sum.slots])
    for (const slot of slots) if (slot >= 0) used[slot] = 1;
  let count = 0;
  for (let slot = 0; slot < used.length; slot++) count += used[slot] |= +(conductance[slot] !== 0);
  if (2 * count > used.length) return new FlatSolver(equations, work);
  return new FlatSolver(
    equations,
    work,
    submatrix(pattern, identity(pattern.size), (slot) => used[slot] === 1),
  );
}

export function* transientSolver(
  choice: MethodChoice,
  steady: FlatSolver,
  stop: number,
  work: Work,
): Generator<void, TransientSolver> {
  const { equations } = steady;
  const entries = equations.pattern.row.length;
  if (work.spend(entries)) yield;
  const leaks = equations.leaks(true);
  const flat = () => ({ method: 'flat' as const, solver: steady.whole(), ladder: false, leaks });
  if (choice === 'flat' || (choice === 'auto' && entries < SMALL_MATRIX)) return flat();
  const regions = findRegions(equations);
  if (work.spend(entries)) yield;
  const method = choice === 'auto' ? cheapest(regions, entries) : choice;
  if (method === 'flat') return flat();
  const Solver = method === 'hierarchical' ? HierarchicalSolver : PartitionedSolver;
  const log = new ActivityLog(equations.conditions, stop, work);
  const solver = new Solver(equations, regions, new MatrixReader(equations, leaks), log, work);
  if (work.spend(entries)) yield;
  const ladder = linearEntries(regions) >= LADDER_ENTRIES;
  const isMesh = (regions.all.at(0)?.entries ?? 0) >= MESH_ENTRIES && steady.whole() === steady;
  if (!isMesh || equations.nonlinear.devices.length === 0) return { method, solver, leaks, ladder };
  const holding = (held: Float64Array) => new HeldNetworkSolver(equations, regions, held, work);
  return { method, solver, leaks, ladder, holding };
}

function linearEntries({ all }: Regions): number {
  return all.reduce((total, region) => total + region.entries, 0);
}

/** A macro-model of p ports costs 2p³/3 in every Newton iteration. */
function cheapest(regions: Regions, entries: number): SolveMethod {
  const largest = regions.all.at(0)?.entries ?? 0;
  if (2 * linearEntries(regions) < entries && largest < Math.max(MESH_ENTRIES, entries / 10)) return 'flat';
  const dense = regions.all.reduce((total, { ports }) => total + (2 * ports.size ** 3) / 3, 0);
  return dense <= CORRECTOR_COST * entries ? 'hierarchical' : 'partitioned';
}
