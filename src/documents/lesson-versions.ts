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

/**
 * The number that a choice has in the other version, or undefined if it is gone. A choice is known by its words, as
 * authors reorder choices by typing over them. Where the words are not known, it keeps its number.
 */
export function choiceIn({ choices: later }: Asked, { choices: earlier }: Asked, choice: number): number | undefined {
  if (!earlier || !later) return choice;
  const places = pairTexts(earlier, later);
  if (places[choice - 1] >= 0) return places[choice - 1] + 1;
  // With as many choices as before, the rest were reworded.
  const reworded = [...places.keys()].filter((from) => places[from] < 0);
  const free = [...later.keys()].filter((to) => !places.includes(to));
  return earlier.length === later.length ? free.map((to) => to + 1)[reworded.indexOf(choice - 1)] : undefined;
}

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
