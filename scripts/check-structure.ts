// Part of the lint: holds the source to the rules of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { structureFaults } from './structure-rules';

const paths = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.ts$|^testing\//.test(path));
const faults = structureFaults(new Map(paths.map((path) => [path, readFileSync(`src/${path}`, 'utf8')])));

console.log(faults.join('\n') || `Checked the structure of ${paths.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
