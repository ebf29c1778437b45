import { useTheme } from '../../views/theme';
import { useDestinations } from '../frame/destinations';
import { Section } from './Section';

/** `npm run pictures` makes the pictures. */
export function Benches() {
  const { groups } = useDestinations();
  const { theme } = useTheme();
  return (
    <Section
      id="benches"
      title="The benches"
      lead="Each takes one problem of chip design. It opens on an example, and reads your own files too."
    >
      {groups.map(([heading, benches]) => (
        <div key={heading}>
          <h3>{heading}</h3>
          <ul className="benches">
            {benches.map(({ id, title, line, href }) => (
              <li key={id} className="card">
                <figure>
                  <img src={`pictures/${id}-${theme}.webp`} alt="" loading="lazy" />
                </figure>
                <div>
                  <b>
                    <a href={href}>{title}</a>
                  </b>
                  <p>{line}</p>
                </div>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Section>
  );
}
