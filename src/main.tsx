import './app/styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { watchReleases } from './app/releases';
import { startNavigation } from './app/routes';
import { BENCHES } from './benches/catalogue';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
startNavigation(BENCHES);
watchReleases();
