import { parentPort } from 'node:worker_threads';
import type { Instance } from '../model/instance';
import type { Script } from '../run/script';
import { solve } from '../run/solve';

export interface Job {
  readonly instance: Instance;
  readonly script: Script;
}

parentPort?.on('message', ({ instance, script }: Job) => parentPort?.postMessage(solve(instance, script)));
