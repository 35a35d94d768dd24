import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { keepOffline } from '../state/offline';
import { followAddress } from '../state/share/follow-address';
import { keepWork } from '../state/storage/keep-work';
import { App } from './shell/App';

keepWork();
followAddress();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

if (import.meta.env.PROD) keepOffline();
