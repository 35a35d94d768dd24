import { expose } from 'comlink';
import wasmAddress from 'highs/runtime?url';
import { createProverApi } from './prover-api';

expose(createProverApi(async () => (await import('highs')).default({ locateFile: () => wasmAddress })));
