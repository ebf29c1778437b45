import { useId, useState, type SyntheticEvent } from 'react';
import { useNavigation } from '../navigation';
import { useDestinations, type Destination } from './destinations';
import { ThemeButton } from './ThemeButton';
import './rail.css';

/** In a narrow window, `BenchMenu` takes its place. */
export function Rail() {
  const { pages, groups } = useDestinations();
  const { embedded } = useNavigation();
  return (
    <div className="rail">
      <a className="brand" href={embedded ? undefined : '#/home'}>
        <img src="icon.svg" alt="" width={22} height={22} />
        Kiln
      </a>
      <RailLinks destinations={pages} />
      <nav aria-label="Benches">
        {groups.map(([heading, benches]) => (
          <div key={heading}>
            <p>{heading}</p>
            <RailLinks destinations={benches} />
          </div>
        ))}
      </nav>
      <ThemeButton />
    </div>
  );
}

function RailLinks({ destinations }: { destinations: Destination[] }) {
  return destinations.map((destination) => <RailLink key={destination.href} {...destination} />);
}

function RailLink({ title, line, Icon, href, current }: Destination) {
  // The rail may scroll, which would clip a tooltip that is laid out inside it.
  const [anchor, setAnchor] = useState<DOMRect>();
  const show = ({ currentTarget }: SyntheticEvent) => setAnchor(currentTarget.getBoundingClientRect());
  const tip = useId();
  const hide = () => setAnchor(undefined);
  return (
    <>
      <a
        className="rail-link"
        href={href}
        aria-current={current}
        aria-describedby={anchor && tip}
        onPointerEnter={(event) => event.pointerType !== 'touch' && show(event)}
        onFocus={(event) => event.currentTarget.matches(':focus-visible') && show(event)}
        onKeyDown={({ key }) => key === 'Escape' && hide()}
        onPointerLeave={hide}
        onBlur={hide}
        onClick={hide}
      >
        <Icon size={18} aria-hidden />
        {title}
      </a>
      {anchor && (
        <span
          id={tip}
          role="tooltip"
          className="rail-tip"
          style={{ top: anchor.top + anchor.height / 2, left: anchor.right }}
        >
          {line}
        </span>
      )}
    </>
  );
}
