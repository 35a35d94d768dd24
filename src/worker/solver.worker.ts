import { expose } from 'comlink';
import { createSolverApi } from './solver-api';

expose(createSolverApi());
