import { useNavigation } from '../navigation';

export function Home() {
  const benches = useNavigation((navigation) => navigation.benches);
  return (
    <main className="padded">
      <h1>Kiln runs the algorithms that design chips, live in your browser.</h1>
      <ul>
        {benches.map(({ id, title }) => (
          <li key={id}>
            <a href={`#/${id}`}>{title}</a>
          </li>
        ))}
      </ul>
    </main>
  );
}
