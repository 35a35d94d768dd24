// Sorts a class's files by student. A file is known by its content and its sender, whatever it is called.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { HandIn } from '../documents/hand-in';
import { areOneLesson } from '../documents/lesson-versions';
import type { Verdict } from '../model/checker';
import type { Solution } from '../model/solution';
import type { Mark } from './answer-key';
import { groupBy } from './group-by';
import { namesWork, plainName, tidy, withSenders } from './student-names';
import { handInsOf, NOTHING_TYPED, type Submission } from './submissions';

export interface Entry {
  readonly name: string;
  readonly path: string;
  readonly solution?: Solution;
  readonly verdict?: Verdict;
  readonly answers?: readonly Mark[];
  /** The student has another attempt, which counts. */
  readonly isSuperseded?: boolean;
  /** Its own file first, then its copies and whatever else came with it. */
  readonly files: readonly Submission[];
  /** Why it has no rank, or what else the teacher should know. */
  readonly notes: readonly string[];
  /** Equal results share one. Only feasible routes have one. */
  readonly rank?: number;
}

const typedName = (file: Submission) => ('handIn' in file ? tidy(file.handIn.name) : '');
const lettersOf = (name: string) => String(name.normalize('NFD').toLowerCase().match(/\p{L}/gu)?.sort());

/** A course system knows the name better than the student who types it, unless it has only a user name. */
export function nameOf(file: Submission): { name: string; notes: string[] } {
  const { name: sent = '', account, isFullName } = file.sender ?? {};
  const typed = typedName(file);
  if (!typed || !account || lettersOf(typed) === lettersOf(sent)) return { name: typed || sent, notes: [] };
  return isFullName
    ? { name: sent, notes: [`The name in the file is ${typed}.`] }
    : { name: typed, notes: [`It was sent as ${sent}.`] };
}

/** Saving the same work again changes nothing. */
export function contentOf(file: Submission): string {
  if ('handIn' in file)
    return JSON.stringify([typedName(file), file.handIn.lesson, file.handIn.instance, file.handIn.routes]);
  return 'bytes' in file
    ? bytesToHex(sha256(file.bytes))
    : JSON.stringify([file.path.replace(/.*\//, ''), file.fault, file.key]);
}

const timeOf = (file: Submission) => file.sender?.sentAt ?? ('handIn' in file ? file.handIn.savedAt : undefined);

/** The same for a file that comes again. A stored list knows its removed files by it. */
export const identityOfFile = (file: Submission): string =>
  bytesToHex(
    sha256(utf8ToBytes(JSON.stringify([file.sender?.account ?? nameOf(file).name, timeOf(file), contentOf(file)]))),
  );

/** Adds the files that are not there yet. A lesson that comes again moves to the end, as the last is the key. */
export function withLater(earlier: readonly Submission[], later: readonly Submission[]): Submission[] {
  // A folder lists "x (1).json" before "x.json", which was saved first.
  const copies = groupBy(withSenders(later), ({ path }) => path.replace(/( ?\(\d+\))?\.\w+$/, ''));
  const batch = [...copies.values()].flatMap((same) => same.sort((a, b) => a.path.length - b.path.length));
  const files = new Map<string, Submission>();
  for (const file of [...earlier, ...batch]) {
    const identity = identityOfFile(file);
    if ('fault' in file && file.key) files.delete(identity);
    if (!files.has(identity)) files.set(identity, file);
  }
  return [...files.values()];
}

/** Each student's files, oldest first. Files that do not say when they were made count in the order of their arrival. */
export function byStudent(files: readonly Submission[]): Submission[][] {
  const known = (file: Submission) => plainName(nameOf(file).name);
  const accounts = new Map<string, Set<string>>();
  for (const file of files)
    for (const name of file.sender?.account ? [known(file), plainName(typedName(file))] : [])
      accounts.set(name, (accounts.get(name) ?? new Set()).add(file.sender?.account as string));
  const studentOf = (file: Submission) => {
    if (file.sender?.account) return file.sender.account;
    if (!typedName(file) && namesWork(known(file))) return file;
    // A late file that came by mail joins the one account of its name.
    const [account, another] = accounts.get(known(file)) ?? [];
    return account && !another ? account : known(file);
  };
  return [...groupBy(files, studentOf).values()].map((own) => {
    const timed = own.filter((file) => timeOf(file)).sort((a, b) => (timeOf(a) ?? 0) - (timeOf(b) ?? 0));
    return own.map((file) => (timeOf(file) ? (timed.shift() as Submission) : file));
  });
}

/** Makes this file the attempt that counts for its student, whatever comes later. */
export function withChosen(files: readonly Submission[], chosen: Submission): Submission[] {
  const own = byStudent(files).find((each) => each.includes(chosen));
  return files.map((file) => (own?.includes(file) ? { ...file, isChosen: file === chosen } : file));
}

const isChosen = ({ files }: Entry) => files.some((file) => file.isChosen);

function describeAttempts(counting: Entry, others: readonly Entry[]): string[] {
  if (others.length === 0) return [];
  const which = `Of ${others.length + 1} attempts, this one counts${isChosen(counting) ? ', as you chose' : ''}.`;
  const hidesRoutes = !counting.verdict?.feasible && others.some(({ verdict }) => verdict?.feasible);
  return hidesRoutes ? [which, 'Another has valid routes.'] : [which];
}

/** One student's rows, with the one that counts first. `entries` are oldest first. */
export function rowsOf(entries: readonly Entry[], hasQuiz: boolean): Entry[] {
  const distinct = [...groupBy(entries.toReversed(), ({ files }) => contentOf(files[0])).values()].map(
    (same): Entry => ({ ...same[0], files: same.flatMap(({ files }) => files) }),
  );
  const isAttempt = ({ files: [file], verdict }: Entry) => 'handIn' in file || verdict !== undefined;
  const isEmpty = ({ notes }: Entry) => notes[0] === NOTHING_TYPED;
  // What was sent for another task does not take the place of what was sent for this one.
  const isStray = ({ files: [file], answers, verdict }: Entry) =>
    'handIn' in file && !answers && (hasQuiz || !verdict) ? 1 : 0;
  const attempts = distinct
    .filter(isAttempt)
    .sort((a, b) => Number(isChosen(b)) - Number(isChosen(a)) || isStray(a) - isStray(b));
  const failures = distinct
    .filter((entry) => !isAttempt(entry))
    .sort((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)));
  const [last, ...earlier] = attempts.length > 0 ? attempts : failures.splice(0, 1);
  const ungraded = failures.filter((entry) => !isEmpty(entry)).map(({ path }) => path.replace(/.*\//, ''));
  const counting = {
    ...last,
    // Routes that come by themselves leave the answers standing.
    answers: last.answers ?? earlier.find(({ answers }) => answers)?.answers,
    files: [last, ...failures].flatMap(({ files }) => files),
    notes: [
      ...last.notes,
      ...describeAttempts(last, earlier),
      ...(ungraded.length > 0 ? [`Also sent, but not readable as a hand-in: ${ungraded.join(', ')}.`] : []),
    ],
  };
  const superseded = earlier.map((entry) => ({
    ...entry,
    isSuperseded: true,
    notes: ['Another attempt, which does not count.', ...entry.notes],
  }));
  return [counting, ...superseded];
}

function isOneTask(a: HandIn, b: HandIn): boolean {
  if (a.lesson && b.lesson) {
    if (a.lesson.answers.length > 0 && b.lesson.answers.length > 0) return areOneLesson(a.lesson, b.lesson);
    if (a.lesson.id && b.lesson.id) return a.lesson.id === b.lesson.id;
  }
  return !a.lesson === !b.lesson && a.instance?.fingerprint === b.instance?.fingerprint;
}

/** Whether most of the later hand-ins are for a lesson, in any version, or else an instance, that the list is for. */
export function areForOneTask(list: readonly Submission[], later: readonly Submission[]): boolean {
  const taskOf = ({ lesson, instance }: HandIn) =>
    `${lesson?.id} ${lesson?.key} ${lesson?.title} ${instance?.fingerprint}`;
  const [present, added] = [handInsOf(list), handInsOf(later)];
  const tasks = [...groupBy(present, taskOf).values()];
  const fits = (handIn: HandIn) =>
    2 * tasks.filter(([task]) => isOneTask(task, handIn)).flat().length >= present.length;
  return present.length > 0 && added.length > 0 && 2 * added.filter(fits).length >= added.length;
}
