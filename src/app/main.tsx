import { createRoot } from 'react-dom/client';
import './shell/base.css';
import './shell/shell.css';
import './ui/ui.css';
import { App } from './App';
import { ownChanges } from './data/atlas';
import { enableOffline, reloadAfterRelease } from './offline/register';
import { reloadPage } from './routing/history';

ownChanges.subscribe(reloadPage);
addEventListener('vite:preloadError', reloadAfterRelease);
if (import.meta.env.PROD) enableOffline();

createRoot(document.getElementById('app') ?? document.body).render(<App />);
