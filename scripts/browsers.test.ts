import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { OLDEST_BROWSERS } from './browsers';

/** What one of the oldest browsers lacks. TypeScript's `lib` keeps out the language's own newer functions. */
const TOO_NEW = [
  /AbortSignal\.any\(|URL\.(canParse|parse)\(|\.checkVisibility\(|\.bytes\(\)|requestIdleCallback\(/,
  /startViewTransition\(|scheduler\.(yield|postTask)\(|new CloseWatcher|\.setHTMLUnsafe\(|ReadableStream\.from\(/,
  /Intl\.DurationFormat|\.moveBefore\(|\.requestClose\(|CSS\.highlights/,
  /anchor-name:|position-anchor:|position-area:|@scope\b|@property\b|\bsubgrid\b|\b(rgb|hsl|oklch)\(from /,
];

it('the page uses nothing that the oldest browsers lack', () => {
  const files = globSync('src/**/*.{ts,tsx,css}', { ignore: ['src/cli', '**/*.test.ts'] });
  const uses = files.flatMap((file) => {
    const source = readFileSync(file, 'utf8');
    return TOO_NEW.flatMap((pattern) => pattern.exec(source)?.[0].concat(` in ${file}`) ?? []);
  });
  expect(files.length).toBeGreaterThan(100);
  expect(uses).toEqual([]);
  expect(readFileSync('tsconfig.json', 'utf8')).toContain('"lib": ["ES2023", "DOM"]');
});

it.each(['README.md', 'public/old-browser.js'])('%s names the oldest browsers', (file) => {
  for (const browser of Object.entries(OLDEST_BROWSERS))
    expect(readFileSync(file, 'utf8')).toContain(browser.join(' '));
});
