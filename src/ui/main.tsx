import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { start } from '../app/start';
import { guardDoubleClicks } from './common/clicks';
import { preloadInspectOnRead } from './shell/views';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { isEmbedded } from '../services/embedding';
import { keepOffline } from '../services/offline';
import { App } from './shell/App';

start();
guardDoubleClicks();
preloadInspectOnRead();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

if (import.meta.env.PROD && !import.meta.env.VITE_HANDOUT && !isEmbedded()) keepOffline();
