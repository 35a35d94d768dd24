// Finds a lesson, its questions and their choices again in another version of it.

import type { Quiz } from './hand-in';

type Asked = Quiz['answers'][number];

/** The share of letter pairs that a text keeps when it is only mended. */
const LEAST_LIKENESS = 0.6;

function letterPairs(text: string): Set<string> {
  const padded = ` ${text.toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 1 }, (_, at) => padded.slice(at, at + 2)));
}

/** For each of `earlier`, its place in `later`, or -1. Equal texts are paired first, and then the most alike. */
function pairTexts(earlier: readonly string[], later: readonly string[]): number[] {
  const laterPairs = later.map(letterPairs);
  const candidates = earlier.flatMap((text, from) => {
    const own = [...letterPairs(text)];
    return laterPairs.map((pairs, to) => {
      const shared = own.filter((pair) => pairs.has(pair)).length;
      return { from, to, likeness: text === later[to] ? 2 : (2 * shared) / (own.length + pairs.size) };
    });
  });
  const places = earlier.map(() => -1);
  const closestFirst = candidates
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness || Math.abs(a.from - a.to) - Math.abs(b.from - b.to));
  for (const { from, to } of closestFirst) if (places[from] < 0 && !places.includes(to)) places[from] = to;
  return places;
}

/** Words, numbers and signs, without case and punctuation. */
const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/(?<=\p{L})[-'’](?=\p{L})/gu, '')
    .match(/\p{L}+|[.,]?\d+|[^\s.,;:?!"“”]/gu) ?? [];

/** Two letters are swapped or, in a longer word, one is wrong, missing or extra. */
function isSlip(a: string, b: string): boolean {
  if (a === b) return true;
  const length = Math.max(a.length, b.length);
  if (/\d/.test(a + b) || length < 3) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const agreeAfter = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB);
  if (a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2)) return true;
  return length > 3 && (agreeAfter(1, 1) || agreeAfter(0, 1) || agreeAfter(1, 0));
}

/** Looking alike is not enough: "It increases" looks like "It decreases". */
function differByTypos(a: string, b: string): boolean {
  const [these, those] = [wordsIn(a), wordsIn(b)];
  return these.length === those.length && these.every((word, at) => isSlip(word, those[at]));
}

const FIGURE = /\{[^{}]*\}/g;

/** Whether it asks the same, but for typos. Only a student's copy has the figures filled in. */
function asksTheSame({ question: now }: Asked, { question: was }: Asked): boolean {
  const parts = now.split(FIGURE);
  if (parts.length === 1) return differByTypos(now, was);
  const bare = (text: string) => text.replace(FIGURE, ' ').replace(/\d+/g, ' ');
  return parts.every((part) => was.includes(part)) || differByTypos(bare(now), bare(was));
}

/**
 * The number that a choice has in the other version, or undefined if it is gone or reworded. A choice is known by its
 * words, as authors reorder choices by typing over them. Where the words are not known, it keeps its number.
 */
export function choiceIn({ choices: later }: Asked, { choices: earlier }: Asked, choice: number): number | undefined {
  if (!earlier || !later) return choice;
  const words = earlier[choice - 1];
  if (words === undefined) return undefined;
  if (later[choice - 1] === words) return choice;
  if (later.includes(words)) return later.indexOf(words) + 1;
  const [mended, ...others] = later.filter((text) => !earlier.includes(text) && differByTypos(text, words));
  if (mended === undefined || others.length > 0) return undefined;
  const sources = earlier.filter((text) => !later.includes(text) && differByTypos(text, mended));
  return sources.length === 1 ? later.indexOf(mended) + 1 : undefined;
}

/** As `choiceIn`, but undefined too if the question has become another. */
export const answerIn = (now: Asked, was: Asked, choice: number): number | undefined =>
  asksTheSame(now, was) ? choiceIn(now, was, choice) : undefined;

/** A version without ids learns them, and its choices, from one that descends from it or has the same words. */
function questionsOf(quiz: Quiz, { origin, key, answers }: Quiz): Asked[] {
  const known = origin?.key === quiz.key ? origin.questions : key === quiz.key ? answers : [];
  return quiz.answers.map((asked, at) => ({
    ...asked,
    id: asked.id ?? known[at]?.id,
    choices: asked.choices ?? known[at]?.choices,
  }));
}

/** Whether a version without ids can have asked it. */
const isOld = ({ origin }: Quiz, { id }: Asked) => !id || !origin || origin.questions.some((old) => old.id === id);

/** For each question of `later`, how `earlier` asked it, if it did. */
export function pairQuestions(earlier: Quiz, later: Quiz): { readonly now: Asked; readonly was?: Asked }[] {
  const [before, after] = [questionsOf(earlier, later), questionsOf(later, earlier)];
  const paired = after.map(({ id }, at) =>
    id ? before.find((asked) => asked.id === id) : earlier.key === later.key ? before[at] : undefined,
  );
  if ([...before, ...after].some(({ id }) => !id)) {
    const left = before.filter((asked) => !paired.includes(asked) && isOld(earlier, asked));
    const open = after.filter((asked, at) => !paired[at] && isOld(later, asked));
    const wordsOf = (list: readonly Asked[]) => list.map(({ question }) => question);
    for (const [from, to] of pairTexts(wordsOf(left), wordsOf(open)).entries())
      if (to >= 0) paired[after.indexOf(open[to])] = left[from];
  }
  return after.map((now, at) => ({ now, was: paired[at] }));
}

export const titlesOf = ({ title, origin }: Quiz): string[] => (origin ? [title, origin.title] : [title]);

/** Such a lesson had ids before it was handed out, so nothing without them answers it. */
const hadIdsFromTheStart = ({ id, origin, answers }: Quiz) => id && !origin && answers.some((asked) => asked.id);

export function areOneLesson(a: Quiz, b: Quiz): boolean {
  if (a.id && b.id) return a.id === b.id;
  if (hadIdsFromTheStart(a) || hadIdsFromTheStart(b)) return false;
  const fewest = Math.min(a.answers.length, b.answers.length);
  if (a.key === b.key && fewest > 0 && !a.origin && !b.origin) return true;
  if (!titlesOf(a).some((title) => titlesOf(b).includes(title))) return false;
  return (
    a.key === b.origin?.key ||
    b.key === a.origin?.key ||
    2 * pairQuestions(a, b).filter(({ was }) => was).length >= fewest
  );
}
