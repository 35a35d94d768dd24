import { build } from 'vite';
import { expect, test } from 'vitest';
import { licences, shippedLicences, unlisted } from './licences-plugin';

test.each([
  ['pdptw-lab', 'MIT License'],
  ['highs', 'HiGHS'],
  ['@fontsource-variable/inter', 'SIL OPEN FONT LICENSE'],
  ['workbox-core', 'Google'],
  ['assemblyscript', 'Apache License'],
  ['commander', 'Holowaychuk'],
  ['scheduler', 'Meta'],
])('the list has the text of %s', (name, words) => {
  expect(shippedLicences().find((licence) => licence.name === name).text).toContain(words);
});

test('a path belongs to its innermost package', () => {
  expect(unlisted(['src/a.ts', '/node_modules/highs/a.wasm', '/node_modules/react/node_modules/@a/b/c.js'])).toEqual([
    '@a/b',
  ]);
});

test('a build that holds an unlisted package fails', async () => {
  const options = { write: false, rolldownOptions: { input: 'node_modules/omggif/omggif.js' } };
  const building = build({ configFile: false, logLevel: 'silent', plugins: [licences()], build: options });
  await expect(building).rejects.toThrow('The build holds omggif');
});
