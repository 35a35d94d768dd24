import { createStore } from 'zustand';
import { type HandIn, modelQuizOf, taskFingerprintOf } from '../../documents/hand-in';
import { parseStoredHandIns, type StoredHandIns } from '../../documents/stored-hand-ins';
import { versionAmong } from '../../documents/stored-lessons';
import { assertFileSize } from '../../formats/common/limits';
import { VERSIONED_BY_INSTANCE } from '../../formats/common/versions';
import { bytesOf, type DroppedFile } from '../../formats/dropped-files';
import type { Entry } from '../../grading/attempts';
import { areForOneTask, identityOfFile, nameOf, withChosen, withLater } from '../../grading/attempts';
import { type Assignment, grade } from '../../grading/grade';
import { bestHandedIn, writeGradesCsv } from '../../grading/report';
import { withSenders } from '../../grading/student-names';
import { commonest, handInsOf, type Submission, submissionsIn } from '../../grading/submissions';
import { asRead } from '../../lessons/editing';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { counted, firstFew } from '../../model/wording';
import { downloadCsv } from '../../services/download';
import { listLessons } from '../../services/storage/lesson-records';
import { deleteRecords, type RecordSpec, readRecord, writeRecord } from '../../services/storage/records';
import { referTo, resolveInstance } from '../../session/instance-reference';
import type { OpenInstance } from '../../session/open-instance';
import { findOptimum } from '../../session/optimum';
import { inspectSolution } from '../../session/solutions';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { leaveLesson, openInstance } from '../../session/work';
import { type ClassList, type Grading, useGrading } from './store';

const MOST_STOPS_TO_PROVE = 120;

const RECORD: RecordSpec<StoredHandIns> = {
  key: 'hand-ins',
  ...VERSIONED_BY_INSTANCE,
  label: 'The list of hand-ins',
  parse: parseStoredHandIns,
};

const savedKeys = createStore<Pick<Assignment, 'ownKeys' | 'otherKeys'>>(() => ({}));

async function readSavedKeys(): Promise<void> {
  const lessons = await listLessons();
  const keysOf = (areReceived: boolean, source: string) =>
    lessons
      .filter(({ isReceived }) => isReceived === areReceived)
      .map((saved) => ({ lesson: saved.lesson, version: versionAmong(lessons, saved)?.number }))
      // The order must not change with an edit, or the marks would.
      .sort((a, b) => (a.version ?? 0) - (b.version ?? 0))
      .map(({ lesson, version }) => ({
        quiz: modelQuizOf(asRead(lesson)),
        source: version ? `version ${version} of ${source}` : source,
      }));
  savedKeys.setState({
    ownKeys: keysOf(false, 'your lesson in this browser'),
    otherKeys: keysOf(true, 'the copy of the lesson that was last opened in this browser'),
  });
}

async function read({ path, blob }: DroppedFile): Promise<Submission[]> {
  try {
    assertFileSize(blob.size);
    return submissionsIn({ path, bytes: await bytesOf(blob) });
  } catch (error) {
    return [{ path, fault: messageOf(error) }];
  }
}

/** The one that most hand-ins are for. Plain solution files are for the one on screen. The teacher's copy sets the objective. */
async function instanceFor(handIns: readonly HandIn[], listed: OpenInstance | null): Promise<OpenInstance | null> {
  const { open } = useSession.getState();
  if (handIns.length === 0) return open;
  const stated = handIns.flatMap(({ instance }) => instance ?? []);
  const usual = commonest(stated, ({ fingerprint }) => fingerprint);
  if (!usual) return null;
  const own = [open, listed].find((copy) => copy && taskFingerprintOf(copy.instance) === usual.fingerprint);
  if (own) return own;
  // One student's copy of the data may have been changed where the fingerprint does not look.
  const copies = stated.filter(({ fingerprint, reference }) => fingerprint === usual.fingerprint && reference);
  const { reference } = commonest(copies, (copy) => JSON.stringify(copy.reference)) ?? {};
  const found = reference && (await resolveInstance(reference).catch(() => null));
  if (found && taskFingerprintOf(found.instance) === usual.fingerprint) return found;
  throw new InputError(
    `The hand-ins are for ${usual.name}, which they do not hold. Open that instance, then drop them again.`,
  );
}

async function proveYardstick({ grades, open }: Grading): Promise<void> {
  const { solution } = grades.entries[0];
  if (!open || !solution) return;
  const proving = new AbortController();
  const stopWatching = useGrading.subscribe(({ grading }) => grading?.grades !== grades && proving.abort());
  const optimum = await findOptimum(open.instance, solution, proving.signal).catch(() => null);
  stopWatching();
  const { grading } = useGrading.getState();
  if (grading?.grades !== grades) return;
  const verdict = optimum && verdictOf(open.instance, optimum);
  const yardstick = verdict
    ? ({ kind: 'optimum', vehicles: verdict.vehicles, distance: verdict.distance } as const)
    : grading.yardstick;
  useGrading.setState({ grading: { ...grading, yardstick, isProving: false } });
}

/** Plain solution files say nothing of their task. They join a list that has one of them, or is for the open instance. */
function belongsTo({ submissions, open }: ClassList, added: readonly Submission[]): boolean {
  if (handInsOf(added).length > 0 && handInsOf(submissions).length > 0) return areForOneTask(submissions, added);
  const wanted = handInsOf(added)[0]?.instance?.fingerprint ?? taskFingerprintOf(useSession.getState().open.instance);
  const work = added.filter((file) => !('fault' in file));
  const hasRepeats = withLater(submissions, work).length < submissions.length + work.length;
  return hasRepeats || (open !== null && taskFingerprintOf(open.instance) === wanted);
}

function describeAdded(given: number, fresh: number, leftOut: readonly Submission[]): string {
  if (fresh === given) return `Added ${counted(fresh, 'file')}.`;
  const added = `Added ${fresh === 0 ? 'none' : fresh} of ${counted(given, 'file')}.`;
  if (leftOut.length === 0) return `${added} ${fresh === 0 ? 'Nothing was new' : 'The rest were there already'}.`;
  const names = [...new Set(leftOut.map((file) => nameOf(file).name))];
  return `${added} What you removed stays out: ${firstFew(names, 3, ', ')}.`;
}

/** Files join the list that is on screen, or one for the same task. The ranking shows at once. The optimum follows when it is proved. */
export async function gradeFiles(files: readonly DroppedFile[]): Promise<void> {
  const added = withLater([], (await Promise.all(files.map(read))).flat());
  if (added.length === 0) throw new InputError('The folder is empty.');
  // A list whose benchmark cannot be fetched now must not keep another class from being graded.
  await restoreGrading().catch(() => {});
  const { grading: before, isShown } = useGrading.getState();
  const joins = before && (isShown || belongsTo(before, added));
  const removed = joins ? before.removed : undefined;
  const leftOut = added.filter((file) => removed?.includes(identityOfFile(file)));
  const taken = added.filter((file) => !leftOut.includes(file));
  const submissions = joins ? withLater(before.submissions, taken) : added;
  const handIns = handInsOf(submissions);
  const open = joins && handIns.length === 0 ? before.open : await instanceFor(handIns, joins ? before.open : null);
  const what =
    before && !joins
      ? 'These files are for another task, and took the place of the earlier list.'
      : describeAdded(added.length, submissions.length - (before?.submissions.length ?? 0), leftOut);
  await changeList(what, { submissions, removed, open }, leftOut);
  useGrading.setState({ isShown: true });
}

/** Brings back the list of an earlier visit, or marks the present one again, as its lesson or objective may have changed. */
export async function restoreGrading(): Promise<void> {
  await readSavedKeys();
  const stored = useGrading.getState().grading ? null : await readRecord(RECORD);
  const open = stored?.instance === undefined ? null : await resolveInstance(stored.instance);
  const list =
    useGrading.getState().grading ??
    (stored && { submissions: withSenders(stored.submissions), removed: stored.removed, open });
  if (!list) return;
  const { open: onScreen } = useSession.getState();
  if (list.open && differInObjective(list.open.instance, onScreen.instance)) await keep({ ...list, open: onScreen });
  else showGrades(list);
}

const differInObjective = (a: Instance, b: Instance) =>
  (a.objective !== b.objective || a.vehicleCost !== b.vehicleCost) && taskFingerprintOf(a) === taskFingerprintOf(b);

async function keep({ submissions, removed, open }: ClassList): Promise<void> {
  showGrades({ submissions, removed, open });
  if (!useGrading.getState().grading) await deleteRecords(RECORD.key);
  else await writeRecord(RECORD, { submissions, removed, instance: open ? referTo(open) : undefined });
}

const NO_LIST: ClassList = { submissions: [], open: null };

const presentList = (): ClassList => useGrading.getState().grading ?? NO_LIST;

function changeList(what: string, list: ClassList, leftOut?: readonly Submission[]): Promise<void> {
  const { grading, changes } = useGrading.getState();
  // Only the first files of a visit have nothing to go back to.
  if (grading || changes.length > 0)
    useGrading.setState({ changes: [...changes, { what, before: presentList(), leftOut }] });
  return keep(list);
}

export async function undoListChange(): Promise<void> {
  const { changes } = useGrading.getState();
  const last = changes.at(-1);
  useGrading.setState({ changes: changes.slice(0, -1) });
  if (last) await keep(last.before);
}

export const clearGrading = (): Promise<void> => changeList('The list was cleared.', NO_LIST);

export function removeEntry({ name, files }: Entry): Promise<void> {
  const { submissions, removed = [], open } = presentList();
  return changeList(`Removed a row of ${name}.`, {
    submissions: submissions.filter((file) => !files.includes(file)),
    removed: [...removed, ...files.map(identityOfFile)],
    open,
  });
}

export function takeIn(files: readonly Submission[]): Promise<void> {
  const { submissions, removed, open } = presentList();
  const identities = files.map(identityOfFile);
  return changeList(`Added ${counted(files.length, 'file')}.`, {
    submissions: withLater(submissions, files),
    removed: removed?.filter((identity) => !identities.includes(identity)),
    open,
  });
}

export function chooseAttempt({ name, files: [file] }: Entry): Promise<void> {
  const list = presentList();
  return changeList(`Another attempt of ${name} counts.`, { ...list, submissions: withChosen(list.submissions, file) });
}

function showGrades({ submissions, removed, open }: ClassList): void {
  const { bestKnown, instance = null } = open ?? {};
  const grades = grade(submissions, { instance, name: bestKnown?.name ?? open?.name, ...savedKeys.getState() });
  const best = bestHandedIn(grades);
  const { grading: before } = useGrading.getState();
  const optimum = before?.open?.instance === instance && before.yardstick?.kind === 'optimum' && before.yardstick;
  const known = bestKnown
    ? ({
        kind: 'best known',
        vehicles: bestKnown.vehicles,
        distance: bestKnown.distance,
        dated: bestKnown.dated,
      } as const)
    : optimum;
  const grading: Grading = {
    submissions,
    removed,
    grades,
    open,
    yardstick: known || best,
    isProving: !known && best !== null && instance !== null && instance.stops.length <= MOST_STOPS_TO_PROVE,
  };
  useGrading.setState({ grading: submissions.length > 0 ? grading : null });
  if (grading.isProving) proveYardstick(grading);
}

export function inspectEntry({ name, solution }: Entry): void {
  const { open } = useGrading.getState().grading ?? {};
  if (!open || !solution) return;
  leaveLesson();
  if (useSession.getState().open.instance !== open.instance) openInstance(open);
  inspectSolution(name, solution);
  useGrading.setState({ isShown: false });
}

export function saveGrades({ grades, open, yardstick }: Grading): void {
  downloadCsv(
    `${grades.lessonTitle ?? open?.name ?? 'class'}-grades.csv`,
    writeGradesCsv(grades, yardstick, open?.instance ?? null),
  );
}
