// Part of the lint: holds the source to the rules of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { structureFaults } from './structure-rules';
import { styleFaults } from './style-rules';

const all = readdirSync('src', { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
const read = (paths: string[]) => new Map(paths.map((path) => [path, readFileSync(`src/${path}`, 'utf8')]));
const paths = all.filter((path) => /\.tsx?$/.test(path) && !/\.test\.ts$|^testing\//.test(path));
const faults = [...structureFaults(read(paths)), ...styleFaults(read(all.filter((path) => path.endsWith('.css'))))];

console.log(faults.join('\n') || `Checked the structure of ${paths.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
