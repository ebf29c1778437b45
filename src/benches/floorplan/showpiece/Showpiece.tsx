import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { attempt } from '../../../app/notices';
import { fetchText } from '../../../app/project/examples';
import type { Design } from '../../../engine/floorplan/design';
import { Report } from '../../../formats/diagnostic';
import { loadDesign } from '../../../formats/floorplan/load-design';
import { formatPercent } from '../../../formats/numbers';
import { IconButton } from '../../../views/IconButton';
import { Chip } from './Chip';
import { MOMENTS, type Moment } from './moments';
import { useShow, type Pace } from './use-show';
import './showpiece.css';

async function readPhone(): Promise<Design> {
  const text = await fetchText('examples/floorplan/soc.csv');
  return (await loadDesign([{ name: 'soc.csv', text }], new Report())).design;
}

/** The annealer at work, for the home page. */
export default function Showpiece() {
  const [design, setDesign] = useState<Design>();
  useEffect(() => attempt(readPhone().then(setDesign), 'The floorplan cannot be shown.'), []);
  return design && <Show design={design} />;
}

function Show({ design }: { design: Design }) {
  const figure = useRef<HTMLElement>(null);
  const [wanted, setWanted] = useState<Pace>(() =>
    matchMedia('(prefers-reduced-motion: reduce)').matches ? 'still' : 'playing',
  );
  const moments = useShow(design, useIsSeen(figure) ? wanted : 'resting');
  const now = moments.at(-1);
  const playing = wanted === 'playing';
  return (
    <figure className="showpiece" ref={figure} data-moves={now?.moves}>
      <a href="#/floorplan" aria-label="Open the Floorplan bench" title="Open the Floorplan bench">
        {now && <Chip {...now} />}
      </a>
      <figcaption>
        <p>
          Simulated annealing, live: it shuffles the {design.blocks.length} blocks of a phone’s chip to waste
          less space.
        </p>
        <Trend moments={moments} />
        <p className="waste">
          <b>{formatPercent(now?.deadSpace ?? NaN, 1)}</b> wasted
        </p>
        <IconButton
          label={playing ? 'Pause' : 'Play'}
          Icon={playing ? Pause : Play}
          onClick={() => setWanted(playing ? 'resting' : 'playing')}
        />
      </figcaption>
    </figure>
  );
}

function Trend({ moments }: { moments: Moment[] }) {
  const most = Math.max(...moments.map(({ deadSpace }) => deadSpace));
  const points = moments.map(({ deadSpace }, at) => `${at},${30 * (1 - deadSpace / most)}`);
  return (
    <svg className="trend" viewBox={`-1 -1 ${MOMENTS + 1} 32`} aria-hidden>
      <path d={`M0,30H${MOMENTS}`} />
      <polyline points={points.join(' ')} />
    </svg>
  );
}

/** On screen, in a tab that is not hidden. */
function useIsSeen(element: RefObject<Element | null>): boolean {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    let onScreen = false;
    const update = () => setSeen(onScreen && !document.hidden);
    const observer = new IntersectionObserver((entries) => {
      onScreen = entries.at(-1)?.isIntersecting ?? false;
      update();
    });
    if (element.current) observer.observe(element.current);
    document.addEventListener('visibilitychange', update);
    return () => {
      observer.disconnect();
      document.removeEventListener('visibilitychange', update);
    };
  }, [element]);
  return seen;
}
