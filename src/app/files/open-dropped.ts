// Decides what to do with whatever was picked or dropped. A JSON file of the app's own goes to its opener.

import { contentOfHandout } from '../../documents/handout';
import { matchUp } from '../../features/library/candidates';
import { showLibrary, useLibrary } from '../../features/library/store';
import { isClutter } from '../../formats/archive/clutter';
import type { DroppedFile, SortedFile } from '../../formats/dropped-files';
import { matricesOf, placesOf } from '../../formats/matrix/beside';
import { InputError } from '../../model/input-error';
import { counted, firstFew } from '../../model/wording';
import { attempt, fileNameOf, reportRefusal } from '../../services/file-reports';
import { notify } from '../../services/notices';
import { wasCancelled, withReader } from '../../services/reader-tasks';
import type { Reader } from '../../worker/reader';
import { areManySolutions, gradeDropped, isClassWork } from './class-files';
import { openWith, previewWithMatrices } from './open-candidate';
import { openLoneSolutions, opensAsSolution } from './open-solutions';

/** Beyond this many, files in no known format are listed, not each explained. */
const MOST_EXPLAINED = 3;

async function jsonOf({ blob }: DroppedFile): Promise<unknown> {
  const { decodeText, parseJson } = await import('../../formats/text/decode');
  return parseJson(decodeText(new Uint8Array(await blob.arrayBuffer())));
}

/** By the "format" field. */
const OPENERS = new Map<string | undefined, (file: DroppedFile, reader: Reader) => Promise<void>>([
  ['pdptw-lab-project', async ({ blob }, reader) => (await import('../saving/project-file')).openProject(reader, blob)],
  ['pdptw-lab-run', async (file) => (await import('../../features/share/open-share')).openRunJson(await jsonOf(file))],
  [
    'pdptw-lab-lesson',
    async (file) => (await import('../../features/lessons/open-lesson')).openLessonJson(await jsonOf(file)),
  ],
  [
    'pdptw-lab-handout',
    async ({ blob }) => (await import('../open-handout')).openHandout(contentOfHandout(await blob.text())),
  ],
  ['pdptw-lab-experiment', async ({ blob }) => (await import('../../features/experiment/launch')).openDefinition(blob)],
]);

function roleOf({ format, jsonFormat }: SortedFile): 'own' | 'solution' | 'matrix' | 'places' | 'unknown' | 'instance' {
  if (OPENERS.has(jsonFormat)) return 'own';
  if (format === 'json' && jsonFormat !== 'pdptw-lab-instance') return 'unknown';
  if (format === 'solution' || format === 'matrix' || format === 'places') return format;
  return format === 'unknown' ? 'unknown' : 'instance';
}

function passOver(files: readonly SortedFile[], why: string): void {
  if (files.length === 0) return;
  const names = files.map(({ path }) => fileNameOf(path));
  notify({
    tone: 'warning',
    title: `Passed over ${counted(files.length, 'file')} ${why}`,
    detail: firstFew(names, 6, ', '),
  });
}

async function openInstances(
  reader: Reader,
  instances: SortedFile[],
  solutions: SortedFile[],
  matrices: SortedFile[],
  places: SortedFile[],
): Promise<void> {
  const droppedFiles = matchUp(instances, solutions).map((candidate) => ({
    ...candidate,
    matrices:
      instances.length === 1 && candidate.file.format === 'table'
        ? matrices
        : matricesOf(candidate.file, [...instances, ...matrices]),
    places: placesOf(candidate.file, places) ?? places[0],
  }));
  passOver(
    matrices.filter((matrix) => !droppedFiles.some((candidate) => candidate.matrices.includes(matrix))),
    'with travel times for none of the tables',
  );
  if (droppedFiles.length === 1) {
    const [candidate] = droppedFiles;
    return openWith(reader, candidate).catch(async (error) => {
      if (wasCancelled(error) || !(await opensAsSolution(candidate.file))) reportRefusal(candidate.file.path, error);
    });
  }
  const matched = new Set(droppedFiles.flatMap((candidate) => candidate.solutions));
  passOver(
    solutions.filter((solution) => !matched.has(solution)),
    'with routes for none of the instances',
  );
  useLibrary.setState({ droppedFiles });
  showLibrary('files');
}

async function openSorted(reader: Reader, files: readonly SortedFile[], picked: ReadonlySet<string>): Promise<void> {
  const [own, sure, matrices, places, others, all] = (
    ['own', 'solution', 'matrix', 'places', 'unknown', 'instance'] as const
  ).map((role) => files.filter((file) => roleOf(file) === role));
  // A file that is picked together with one instance is meant as its solution, whatever it looks like.
  const hasOneInstance = all.filter((file) => !file.mayBeSolution).length === 1;
  const isMeantAsSolution = (file: SortedFile) => hasOneInstance && picked.has(file.path) && file.mayBeSolution;
  const solutions = [...sure, ...[...others, ...all].filter(isMeantAsSolution)];
  const [unknown, instances] = [others, all].map((some) => some.filter((file) => !isMeantAsSolution(file)));
  // A README in a zip is no fault, but a file that was picked by hand is owed its cause.
  const explained = unknown
    .filter(({ path }) => picked.has(path) || unknown.length === files.length)
    .slice(0, MOST_EXPLAINED);
  passOver(
    unknown.filter((file) => !explained.includes(file)),
    'in no format that is read',
  );
  for (const file of own)
    await OPENERS.get(file.jsonFormat)?.(file, reader).catch((error) => reportRefusal(file.path, error));
  if (instances.length > 0) await openInstances(reader, instances, solutions, matrices, places);
  else if (matrices.length > 0)
    await attempt(matrices[0].path, async () => {
      previewWithMatrices(matrices);
      return [];
    });
  for (const file of explained) {
    await attempt(file.path, async () => {
      if (file.fault) throw new InputError(file.fault);
      if (await opensAsSolution(file)) return [];
      // Its reader names the cause, or finds an instance whose "format" field comes late.
      await openWith(reader, { file, solutions: [] });
      return [];
    });
  }
  if (instances.length > 0) return;
  if (explained.length > 0) passOver(solutions, 'with routes, whose instance was not opened');
  else await openLoneSolutions(solutions);
}

export async function openDroppedFiles(given: readonly DroppedFile[]): Promise<void> {
  const isLoose = ({ path }: DroppedFile) => !path.includes('/');
  const files = given.filter((file) => isLoose(file) || !isClutter(file.path));
  if (files.length === 0) throw new InputError('The folder is empty.');
  const label = `Reading ${files.length === 1 ? fileNameOf(files[0].path) : counted(files.length, 'file')}`;
  await withReader(label, async (reader) => {
    const sorted = await reader.call((api) => api.sortOut(files));
    if (isClassWork(sorted)) return gradeDropped(files);
    await openSorted(reader, sorted, new Set(files.filter(isLoose).map(({ path }) => path)));
    const { dialog } = useLibrary.getState();
    if (dialog || !areManySolutions(sorted)) return;
    const run = () => gradeDropped(sorted.filter((file) => roleOf(file) !== 'instance' || file.mayBeSolution));
    notify({ tone: 'info', title: 'Are these solutions a class’s?', action: { label: 'Rank them', run } });
  }).catch((error) => {
    if (!wasCancelled(error)) throw error;
  });
}
