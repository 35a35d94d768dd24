import { expose } from 'comlink';
import { createSolverApi } from './solver-api';
import { warmUp } from './warm-up';

expose(createSolverApi());
addEventListener('message', warmUp(), { once: true });
