import { Activity, Boxes, LayoutDashboard, type LucideIcon } from 'lucide-react';
import type { AnyBench } from '../app/bench';
import type { Format } from '../formats/detect';

export interface BenchEntry {
  /** Its route, and its command. */
  id: string;
  title: string;
  Icon: LucideIcon;
  /** The kinds of file it reads. Dropped files go to the first bench that reads them all. */
  reads: Format['family'][];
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
    id: 'simulate',
    title: 'Circuit',
    Icon: Activity,
    reads: ['circuit'],
    load: () => import('./circuit/bench'),
  },
  {
    id: 'temporal',
    title: 'Temporal',
    Icon: Boxes,
    reads: ['tasks', 'graph'],
    load: () => import('./temporal/bench'),
  },
];
