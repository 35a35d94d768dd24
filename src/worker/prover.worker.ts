import { expose } from 'comlink';
import wasmAddress from 'highs/runtime?url';
import { findStretches, rehearse } from '../lessons/rehearsal';
import { createProverApi } from './prover-api';

const prover = createProverApi(async () => (await import('highs')).default({ locateFile: () => wasmAddress }));

// Lessons are searched here too: this script holds the solver already, and the first picture does not load it.
expose({ ...prover, rehearse, findStretches });
