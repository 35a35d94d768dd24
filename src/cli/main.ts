#!/usr/bin/env node
import { catchProcessFailures } from './failures';
import { runCommand } from './program';

catchProcessFailures();
await runCommand(process.argv.slice(2));
