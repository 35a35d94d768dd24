import { posix } from 'node:path';
import { parseSync } from 'vite';

/** A folder imports only from rows below its own. Folders in one row do not import each other. */
const LAYERS = [
  ['ui'],
  ['app'],
  ['features'],
  ['session'],
  ['services'],
  ['worker', 'cli'],
  ['api'],
  ['grading'],
  ['documents'],
  ['experiments', 'lessons'],
  ['run'],
  ['instances'],
  ['formats'],
  ['solver'],
  ['model'],
];
/** Where a program starts. Only these may do something when they are imported. */
const ENTRY_POINT = /^(ui|cli)\/main\.tsx?$|\.worker\.ts$|^cli\/[\w-]+-thread\.ts$/;
const DECLARATION = /^(Import|Export|TS|FunctionDeclaration|ClassDeclaration|VariableDeclaration)/;

/** By path under `src/`. */
type Sources = ReadonlyMap<string, string>;

interface Import {
  readonly from: string;
  readonly to: string;
}

/** Static, dynamic and type imports, re-exports, style sheets and workers' addresses. */
function importsOf(from: string, sources: Sources): Import[] {
  const specifiers = (sources.get(from) ?? '').matchAll(
    /\b(?:from|import|new URL(?=\('[^']*\.ts'))\s*\(?\s*'(\.[^']*)'/g,
  );
  return [...specifiers].map(([, specifier]) => {
    const path = posix.join(posix.dirname(from), specifier);
    return { from, to: [`${path}.ts`, `${path}.tsx`, `${path}/index.ts`].find((file) => sources.has(file)) ?? path };
  });
}

function layerFault({ from, to }: Import): string[] {
  const [[ownLayer, ownPart], [layer, part]] = [from.split('/'), to.split('/')];
  const rowOf = (name: string) => LAYERS.findIndex((row) => row.includes(name));
  if (layer === '..') return [];
  if (rowOf(ownLayer) < 0) return [`${from} is in none of the layers.`];
  if (layer === 'features' && ownLayer === layer && part !== ownPart)
    return [`${from} imports ${to}, but no feature may import another.`];
  const isAllowed = layer === ownLayer || (rowOf(layer) > rowOf(ownLayer) && layer !== 'cli');
  return isAllowed ? [] : [`${from} imports ${to}, but imports point down the layers.`];
}

/** The two folders in which the paths part. The files of a folder itself count as one more of its subfolders. */
function partingFolders({ from, to }: Import): [string, string] | null {
  const [a, b] = [from, to].map((path) => [...path.split('/').slice(0, -1), '*']);
  const depth = a.findIndex((name, index) => name !== b[index]);
  return depth < 0 ? null : [a.slice(0, depth + 1).join('/'), b.slice(0, depth + 1).join('/')];
}

/** `endsOf` gives the two things that an import joins, such as files or folders. */
function circleFaults(
  imports: readonly Import[],
  what: string,
  endsOf: (each: Import) => [string, string] | null,
): string[] {
  const edges = new Map<string, Map<string, Import>>();
  for (const each of imports) {
    const [from, to] = endsOf(each) ?? [];
    if (from && to) edges.set(from, (edges.get(from) ?? new Map()).set(to, each));
  }
  const faults: string[] = [];
  const done = new Set<string>();
  const visit = (part: string, trail: readonly { part: string; via: Import }[]) => {
    const start = trail.findIndex((step) => step.part === part);
    const circle = start < 0 ? [] : trail.slice(start).map(({ via }) => `\n  ${via.from} imports ${via.to}`);
    if (start >= 0) faults.push(`${what} import each other in a circle:${circle.join('')}`);
    if (start >= 0 || done.has(part)) return;
    for (const [next, via] of edges.get(part) ?? []) visit(next, [...trail, { part, via }]);
    done.add(part);
  };
  for (const part of edges.keys()) visit(part, []);
  return faults;
}

function sideEffectFaults(path: string, source: string): string[] {
  if (ENTRY_POINT.test(path)) return [];
  return parseSync(path, source).program.body.flatMap((node) => {
    const place = `${path}:${source.slice(0, node.start).split('\n').length}`;
    const text = source.slice(node.start, node.end);
    if (
      !DECLARATION.test(node.type) ||
      /^(export )?const .*\.(subscribe|addEventListener|then)\(/.test(text.split('=>')[0])
    )
      return `${place} does something when it is imported. Move it into a start function.`;
    return /^(export )?(let|var) /.test(text) ? `${place} keeps hidden state. Put it in a store.` : [];
  });
}

export function structureFaults(sources: Sources): string[] {
  const imports = [...sources.keys()].flatMap((path) => importsOf(path, sources));
  return [
    ...imports.flatMap(layerFault),
    ...circleFaults(imports, 'Folders', partingFolders),
    ...circleFaults(imports, 'Files', ({ from, to }) => [from, to]),
    ...[...sources].flatMap(([path, source]) => sideEffectFaults(path, source)),
  ];
}
