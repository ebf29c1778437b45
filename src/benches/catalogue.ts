import {
  Activity,
  Boxes,
  Cable,
  Cpu,
  RefreshCw,
  Route,
  Rows3,
  LayoutDashboard,
  Timer,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import type { AnyBench } from '../app/bench';
import type { Format } from '../formats/detect';

export interface BenchEntry {
  /** Its route, and its command. */
  id: string;
  title: string;
  Icon: LucideIcon;
  /** The kinds of file it reads, its own first. Dropped files go to the first bench that reads them all. */
  reads: Format['family'][];
  /** The main files that it reads, where those are not all of its families'. */
  mains?: Format['id'][];
  load(): Promise<{ bench: AnyBench }>;
}

export const BENCHES: BenchEntry[] = [
  {
    id: 'floorplan',
    title: 'Floorplan',
    Icon: LayoutDashboard,
    reads: ['floorplan'],
    load: () => import('./floorplan/bench'),
  },
  {
    id: 'macro',
    title: 'Macro',
    Icon: Cpu,
    reads: ['layout', 'floorplan'],
    mains: ['nodes', 'def'],
    load: () => import('./macro/bench'),
  },
  {
    id: 'simulate',
    title: 'Circuit',
    Icon: Activity,
    reads: ['circuit'],
    load: () => import('./circuit/bench'),
  },
  {
    id: 'timing',
    title: 'Timing',
    Icon: Timer,
    reads: ['timing', 'circuit'],
    load: () => import('./timing/bench'),
  },
  {
    id: 'temporal',
    title: 'Temporal',
    Icon: Boxes,
    reads: ['tasks', 'graph'],
    load: () => import('./temporal/bench'),
  },
  {
    id: 'bus',
    title: 'Buses',
    Icon: Rows3,
    reads: ['floorplan', 'buses'],
    load: () => import('./bus/bench'),
  },
  {
    id: 'throughput',
    title: 'Throughput',
    Icon: RefreshCw,
    reads: ['floorplan', 'channels', 'graph'],
    load: () => import('./throughput/bench'),
  },
  {
    id: 'array',
    title: 'Array',
    Icon: Route,
    reads: ['floorplan'],
    load: () => import('./array/bench'),
  },
  {
    id: 'pipeline',
    title: 'Pipeline',
    Icon: Workflow,
    reads: ['paths', 'floorplan'],
    load: () => import('./pipeline/bench'),
  },
  {
    id: 'link',
    title: 'Link',
    Icon: Cable,
    reads: ['link'],
    load: () => import('./link/bench'),
  },
];
