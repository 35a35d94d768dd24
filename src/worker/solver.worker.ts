import { expose } from 'comlink';
import { createSolverApi } from './solver-api';
import { warmUp } from './warm-up';

// A part that loads later imports this script, and a browser may then run it a second time.
if (!('isAnswering' in globalThis)) {
  Object.assign(globalThis, { isAnswering: true });
  expose(createSolverApi());
  addEventListener('message', warmUp(), { once: true });
}
