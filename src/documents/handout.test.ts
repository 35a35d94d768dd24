import { expect, test } from 'vitest';
import { contentOfHandout, writeHandout } from './handout';

// The part of a handout that every release must go on reading.
const TEMPLATE = '<title>PDPTW Lab</title><script type="application/json" id="pdptw-lab-content"></script>';

test('a title and a lesson’s words stay text in a handout, also in one that is made from another', () => {
  const words = '</script></title><!-- <img src=x> $& $1';
  const page = writeHandout(writeHandout(TEMPLATE, words, { first: words }), words, { words });
  expect(page.match(/</g)).toHaveLength(4);
  expect(JSON.parse(contentOfHandout(page))).toEqual({ words });
});

test('a server that answers with another page is named as the cause', () => {
  expect(() => writeHandout('<title>Not found</title>', 'T', {})).toThrow('no handout-template.html');
});
