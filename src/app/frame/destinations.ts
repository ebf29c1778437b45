/** Where the rail and the menu of benches lead. */
import { GraduationCap, House, type LucideIcon } from 'lucide-react';
import type { BenchEntry } from '../bench';
import { useNavigation } from '../navigation';

export interface Destination {
  id: string;
  title: string;
  line: string;
  Icon: LucideIcon;
  href: string;
  current?: 'page';
}

const HOME = {
  id: 'home',
  title: 'Home',
  line: 'Every bench, lesson and example.',
  Icon: House,
  href: '#/home',
};
const LEARN = {
  id: 'learn',
  title: 'Learn',
  line: 'A course in floorplanning, from the very start.',
  Icon: GraduationCap,
  href: '#/learn',
};

/** An embedded page offers only benches, and stays embedded on each. */
export function useDestinations(): { pages: Destination[]; groups: [string, Destination[]][] } {
  const { benches, workspace, Guide, embedded } = useNavigation();
  const open = Guide ? undefined : workspace?.bench.spec.command;
  const destinationOf = ({ id, title, line, Icon }: BenchEntry): Destination => ({
    id,
    title,
    line,
    Icon,
    href: `#/${id}${embedded ? '?embed' : ''}`,
    current: id === open ? 'page' : undefined,
  });
  return {
    pages: embedded ? [] : [HOME, { ...LEARN, current: Guide && 'page' }],
    groups: [...new Set(benches.map(({ group }) => group))].map((heading) => [
      heading,
      benches.filter(({ group }) => group === heading).map(destinationOf),
    ]),
  };
}
