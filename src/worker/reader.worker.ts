import { expose } from 'comlink';
import { createReaderApi } from './reader-api';

let toldPercent = -1;

// Comlink passes over a message without an id, so progress needs no proxy of its own.
expose(
  createReaderApi((share) => {
    const percent = Math.floor(100 * share);
    if (percent !== toldPercent) postMessage({ progress: share });
    toldPercent = percent;
  }),
);
