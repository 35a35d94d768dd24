import { posix } from 'node:path';

/** It restyles other sheets' classes on purpose, for a page inside a frame. */
const OVERRIDES = 'ui/shell/embedded.css';

/** Up to a comma that is outside all brackets. */
const SELECTOR = /(?:[^,(]|\((?:[^()]|\([^()]*\))*\))+/g;

/** The sheets of one folder are written together, and so are those that every view shares. */
const familyOf = (path: string) => posix.dirname(path).replace(/^ui\/(common|shell)$/, 'ui/styles');

/** A sheet defines a class if one of its selectors names that class and no other. */
function classesDefined(sheet: string): string[] {
  const heads = sheet.replace(/\/\*.*?\*\//gs, '').match(/[^{};]+(?=\{)/g) ?? [];
  return heads
    .flatMap((head) => head.match(SELECTOR) ?? [])
    .flatMap((selector) => {
      const classes = selector.match(/\.[a-z][\w-]*/gi) ?? [];
      return classes.length === 1 ? classes : [];
    });
}

/** A view's sheet stays once it has loaded, so a class that two views define breaks whichever is seen second. */
export function styleFaults(sheets: ReadonlyMap<string, string>): string[] {
  const owners = new Map<string, string>();
  return [...sheets]
    .filter(([path]) => path !== OVERRIDES)
    .flatMap(([path, sheet]) =>
      [...new Set(classesDefined(sheet))].flatMap((name) => {
        const owner = owners.get(name) ?? path;
        owners.set(name, owner);
        return familyOf(owner) === familyOf(path) ? [] : `${owner} and ${path} both define ${name}. Rename one.`;
      }),
    );
}
