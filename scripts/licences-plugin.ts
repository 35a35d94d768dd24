// Lists the licences of all that is shipped: for Help, and as a file beside the app and the command line.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

interface Licence {
  readonly name: string;
  readonly version: string;
  readonly kind: string;
  readonly text: string;
}

const MODULE = 'virtual:licences';
/** Tools that write code of their own into the build: loaders, and the kernel's runtime. */
const TOOLS = ['vite', 'rolldown', 'assemblyscript'];
/** The service worker is made of this and what it depends on. */
const SERVICE_WORKER = 'workbox-precaching';
const CITY_RECORDS: Licence = {
  name: 'Records of the city instances',
  version: '2026-10-09',
  kind: 'CC-BY-4.0',
  text: 'Kept by Carlo Sartori and Luciana Buriol. The figures are taken from main_table.csv in https://github.com/rubincus/pdptw-gpu-solutions, under https://creativecommons.org/licenses/by/4.0/.',
};

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Where Node would find it from the folder `from`. */
function folderOf(name: string, from: string): string {
  const folder = resolve(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (resolve(from, '..') === resolve(from)) throw new Error(`${name} is not installed.`);
  return folderOf(name, resolve(from, '..'));
}

function licenceIn(folder: string): Licence {
  const { name, version, license: kind } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0)
    return { name, version, kind, text: `Its package states the ${kind} licence, and holds no text of it.` };
  // Vite goes on to list the parts of the tool itself, which are not shipped.
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').split('# Licenses of bundled dep')[0]);
  return { name, version, kind, text: texts.join('\n').replaceAll('\r', '').trim() };
}

/** Our own, then by name every package that ours depends on at any depth, and then the data's. */
export function shippedLicences(): Licence[] {
  const folders = new Set(['.', folderOf(SERVICE_WORKER, '.')]);
  for (const folder of folders)
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}))
      if (!name.startsWith('@types/')) folders.add(folderOf(name, folder));
  const [own, ...others] = [...folders, ...TOOLS.map((name) => folderOf(name, '.'))].map(licenceIn);
  return [own, ...others.sort((a, b) => a.name.localeCompare(b.name, 'en')), CITY_RECORDS];
}

/** The packages that `paths` lie in and the list lacks. */
export function unlisted(paths: readonly string[]): string[] {
  const listed = shippedLicences().map(({ name }) => name);
  const used = paths.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return [...new Set(used)].filter((name) => !listed.includes(name));
}

function writeLicences(): string {
  const entries = shippedLicences().map(
    ({ name, version, kind, text }) => `## ${name} - ${version} (${kind})\n\n${text}\n`,
  );
  const opening = 'PDPTW Lab and all that it is made of. The source of each library is on npmjs.com, under its name.';
  return [`# Licences\n\n${opening}\n`, ...entries].join('\n');
}

/** Stops a build that holds code or a file from an unlisted package. With a `fileName`, it also writes the list. */
export const licences = (fileName?: string): Plugin => ({
  name: 'licences',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
  load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(shippedLicences())};` : null),
  generateBundle(_options, bundle) {
    const missing = unlisted(
      Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames)),
    );
    if (missing.length > 0) this.error(`The build holds ${missing.join(', ')}, which must be among the dependencies.`);
    if (fileName) this.emitFile({ type: 'asset', fileName, source: writeLicences() });
  },
});
