import type { HandIn } from '../../documents/hand-in';
import { parseStoredHandIns, STORED_HAND_INS_VERSION, type StoredHandIns } from '../../documents/stored-hand-ins';
import { assertFileSize } from '../../formats/common/limits';
import { bytesOf, type DroppedFile } from '../../formats/dropped-files';
import { type Entry, grade } from '../../grading/grade';
import { bestHandedIn, writeGradesCsv } from '../../grading/report';
import {
  areForOneTask,
  commonest,
  handInsOf,
  type Submission,
  submissionsIn,
  withLater,
} from '../../grading/submissions';
import { fingerprintOf } from '../../instances/fingerprint';
import { InputError, messageOf } from '../../model/input-error';
import { downloadCsv } from '../../services/download';
import { deleteRecords, type RecordSpec, readRecord, writeRecord } from '../../services/storage/records';
import { referTo, resolveInstance } from '../../session/instance-reference';
import type { OpenInstance } from '../../session/open-instance';
import { findOptimum } from '../../session/optimum';
import { inspectSolution } from '../../session/solutions';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { leaveLesson, openInstance } from '../../session/work';
import { type Grading, useGrading } from './store';

const MOST_STOPS_TO_PROVE = 120;

const RECORD: RecordSpec<StoredHandIns> = {
  key: 'hand-ins',
  version: STORED_HAND_INS_VERSION,
  label: 'The list of hand-ins',
  parse: parseStoredHandIns,
};

async function read({ path, blob }: DroppedFile): Promise<Submission[]> {
  try {
    assertFileSize(blob.size);
    return submissionsIn({ path, bytes: await bytesOf(blob) });
  } catch (error) {
    return [{ path, fault: messageOf(error) }];
  }
}

/** The one that most hand-ins are for. Plain solution files are for the one on screen. */
async function instanceFor(handIns: readonly HandIn[]): Promise<OpenInstance | null> {
  const { open } = useSession.getState();
  if (handIns.length === 0) return open;
  const stated = handIns.flatMap(({ instance }) => instance ?? []);
  const usual = commonest(stated, ({ fingerprint }) => fingerprint);
  if (!usual) return null;
  if (fingerprintOf(open.instance) === usual.fingerprint) return open;
  // One student's copy of the data may have been changed where the fingerprint does not look.
  const copies = stated.filter(({ fingerprint, reference }) => fingerprint === usual.fingerprint && reference);
  const { reference } = commonest(copies, (copy) => JSON.stringify(copy.reference)) ?? {};
  const found = reference && (await resolveInstance(reference).catch(() => null));
  if (found && fingerprintOf(found.instance) === usual.fingerprint) return found;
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

/** Files join the list that is on screen, or one for the same task. The ranking shows at once. The optimum follows when it is proved. */
export async function gradeFiles(files: readonly DroppedFile[]): Promise<void> {
  const added = (await Promise.all(files.map(read))).flat();
  if (added.length === 0) throw new InputError('The folder is empty.');
  // A list whose benchmark cannot be fetched now must not keep another class from being graded.
  await restoreGrading().catch(() => {});
  const { grading: before, isShown } = useGrading.getState();
  const joins = before && (isShown || areForOneTask(before.submissions, added));
  const submissions = joins ? withLater(before.submissions, added) : added;
  const handIns = handInsOf(submissions);
  const open = joins && handIns.length === 0 ? before.open : await instanceFor(handIns);
  showGrades(submissions, open);
  useGrading.setState({ isShown: true });
  await writeRecord(RECORD, { submissions, instance: open ? referTo(open) : undefined });
}

/** Brings back the list of an earlier visit, unless there is one already. */
export async function restoreGrading(): Promise<void> {
  const stored = useGrading.getState().grading ? null : await readRecord(RECORD);
  if (!stored) return;
  const open = stored.instance === undefined ? null : await resolveInstance(stored.instance);
  if (!useGrading.getState().grading) showGrades(stored.submissions, open);
}

export async function clearGrading(): Promise<void> {
  await deleteRecords(RECORD.key);
  useGrading.setState({ grading: null });
}

function showGrades(submissions: readonly Submission[], open: OpenInstance | null): void {
  const { bestKnown, instance = null } = open ?? {};
  const grades = grade(submissions, { instance, name: bestKnown?.name ?? open?.name });
  const best = bestHandedIn(grades);
  const grading: Grading = {
    submissions,
    grades,
    open,
    yardstick: bestKnown
      ? { kind: 'best known', vehicles: bestKnown.vehicles, distance: bestKnown.distance, dated: bestKnown.dated }
      : best,
    isProving: !bestKnown && best !== null && instance !== null && instance.stops.length <= MOST_STOPS_TO_PROVE,
  };
  useGrading.setState({ grading });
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
