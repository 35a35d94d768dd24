import { startDraft } from '../../features/editor/drafts';
import { type Candidate, closeDialog, type PreviewedTable, useLibrary } from '../../features/library/store';
import { storedChoices } from '../../features/library/table-memory';
import { forgetPreview } from '../../features/library/unfinished-preview';
import { nameOfFile } from '../../formats/common/file-name';
import type { InstanceReading } from '../../formats/common/reading';
import type { DroppedFile, SortedFile } from '../../formats/dropped-files';
import type { TableOptions } from '../../formats/table/options';
import type { Table } from '../../formats/table/parse';
import { InputError } from '../../model/input-error';
import { impossibleRequests, withoutImpossible } from '../../model/leave-out';
import { unservableText } from '../../model/servability';
import { fileNameOf, Remediable, reportRefusal, reportWarnings } from '../../services/file-reports';
import { notify } from '../../services/notices';
import { wasCancelled, withReader } from '../../services/reader-tasks';
import { remember } from '../../services/storage/tab-memory';
import { recognisedBest } from '../../session/benchmarks';
import { useSession } from '../../session/store';
import type { Reader } from '../../worker/reader';
import { openChosen } from '../open-chosen';
import { openSolutions } from './open-solutions';

const PASTED = 'Pasted cells';

const preview = (previewed: PreviewedTable) => useLibrary.setState({ dialog: { kind: 'table', previewed } });

/** Throws before it changes anything. */
async function show(candidate: Candidate, reading: InstanceReading, table?: PreviewedTable): Promise<void> {
  const { file, solutions } = candidate;
  const { instance, warnings, table: report } = reading;
  const name = (file.format === 'json' && reading.name) || nameOfFile(file.path);
  const impossible = impossibleRequests(instance).length;
  if (impossible > 0) {
    const mend = { label: 'Mend it in the editor', run: () => startDraft(name, instance) };
    const leaveOut = {
      label: `Leave ${impossible > 1 ? `these ${impossible}` : 'it'} out`,
      run: () =>
        show(candidate, { ...reading, instance: withoutImpossible(instance), header: undefined }, table).catch(
          (error) => reportRefusal(file.path, error),
        ),
    };
    const check = table && { label: 'Check the columns', run: () => preview(table) };
    throw new Remediable(
      unservableText(instance),
      ...(2 * impossible < instance.stops.length - 1 ? ([leaveOut, mend] as const) : ([mend, check] as const)),
    );
  }
  openChosen({ name, instance, source: { kind: 'file' }, bestKnown: recognisedBest(reading) });
  closeDialog();
  if (file.path === PASTED) remember('pasted', null);
  if (table) forgetPreview(table);
  if (table && report) {
    useLibrary.setState({ openTable: { ...table, instance } });
    const leftOut = instance.leftOut ? [`Left out: ${instance.leftOut.join(', ')}.`] : [];
    notify({
      tone: warnings.length + leftOut.length > 0 ? 'warning' : 'info',
      title: `Opened ${fileNameOf(file.path)}`,
      detail: [report.summary, ...leftOut, ...warnings].join('\n'),
      action: { label: 'Check the columns', run: () => preview(table) },
    });
  } else reportWarnings(file.path, warnings);
  await openSolutions(solutions);
}

/** A table that says all it must, beyond doubt, opens at once. Any other goes to the preview. */
async function openTable(reader: Reader, candidate: Candidate, mustPreview: boolean): Promise<void> {
  const { outcome, ...cells } = await reader.call((api) => api.openTable(candidate, storedChoices(), mustPreview));
  const previewed = { candidate, ...cells };
  if ('questions' in outcome) return preview(previewed);
  try {
    if ('refusal' in outcome) throw outcome.refusal;
    await show(candidate, outcome.reading, previewed);
  } catch (error) {
    if (wasCancelled(error) || error instanceof Remediable) throw error;
    throw new Remediable(error, { label: 'Check the columns', run: () => preview(previewed) });
  }
}

/** Opens the instance, or the dialog that it needs first. */
export async function openWith(reader: Reader, candidate: Candidate, mustPreview = false): Promise<void> {
  const { blob, format } = candidate.file;
  if (format === 'solomon') return useLibrary.setState({ dialog: { kind: 'solomon', candidate } });
  if (format === 'table') return openTable(reader, candidate, mustPreview);
  await show(candidate, await reader.call((api) => api.read(blob)));
}

export function openCandidate(candidate: Candidate): Promise<void> {
  return withReader(`Reading ${fileNameOf(candidate.file.path)}`, (reader) => openWith(reader, candidate));
}

/** With the answers from the preview. The warnings that were `seen` there are not shown again. */
export function openAnswered(previewed: PreviewedTable, options: TableOptions, seen: readonly string[]): Promise<void> {
  const { candidate, table, places, edits } = previewed;
  return withReader(`Reading ${fileNameOf(candidate.file.path)}`, async (reader) => {
    const answered = { ...options, ...edits, places };
    const reading = await reader.call((api) => api.readAnswered(table, answered, candidate.matrices));
    const warnings = reading.warnings.filter((warning) => !seen.includes(warning));
    await show(candidate, { ...reading, warnings }, previewed);
  });
}

export function readPlaces(file: DroppedFile): Promise<Table> {
  return withReader(`Reading ${fileNameOf(file.path)}`, (reader) => reader.call((api) => api.parsePlaces(file)));
}

/** Matrices that come alone are for the table on screen. */
export function previewWithMatrices(matrices: readonly SortedFile[]): void {
  const { openTable } = useLibrary.getState();
  if (openTable?.instance !== useSession.getState().open.instance)
    throw new InputError('This is a matrix of travel times. Open it together with its table of stops.');
  preview({ ...openTable, candidate: { ...openTable.candidate, solutions: [], matrices } });
}

/** Cells from a spreadsheet, or the text of any instance file. */
export function openPasted(text: string): Promise<void> {
  return withReader('Reading the pasted cells', async (reader) => {
    const [file] = await reader.call((api) => api.sortOut([{ path: PASTED, blob: new Blob([text]) }]));
    await openWith(reader, { file, solutions: [] }, true);
  });
}
