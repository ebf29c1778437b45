import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { startNavigation } from './navigation';
import { watchReleases } from './releases';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
startNavigation();
watchReleases();
