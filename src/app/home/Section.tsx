import type { ReactNode } from 'react';
import type { HomeVisit } from '../navigation';

interface Props {
  /** Its route. */
  id: HomeVisit['section'];
  title: string;
  lead: string;
  children: ReactNode;
}

export function Section({ id, title, lead, children }: Props) {
  return (
    <section id={id} aria-label={title}>
      <h2 tabIndex={-1}>{title}</h2>
      <p className="lead">{lead}</p>
      {children}
    </section>
  );
}
