import { expose } from 'comlink';
import { createAdviserApi } from './adviser-api';

expose(createAdviserApi());
