import { startDraft } from '../../features/editor/drafts';
import { type Candidate, closeDialog, useLibrary } from '../../features/library/store';
import { nameOfFile } from '../../formats/common/file-name';
import type { InstanceReading } from '../../formats/common/reading';
import type { TableOptions } from '../../formats/table/read-table';
import { assertServable } from '../../model/servability';
import { fileNameOf, Remediable, reportWarnings } from '../../services/file-reports';
import { notify } from '../../services/notices';
import { wasCancelled, withReader } from '../../services/reader-tasks';
import { recognisedBest } from '../../session/benchmarks';
import { openInstance } from '../../session/work';
import type { Reader } from '../../worker/reader';
import { openSolutions } from './open-solutions';

/** Throws before it changes anything. */
async function show({ file, solutions }: Candidate, reading: InstanceReading): Promise<void> {
  const { instance } = reading;
  const name = (file.format === 'json' && reading.name) || nameOfFile(file.path);
  try {
    assertServable(instance);
  } catch (error) {
    throw new Remediable(error, { label: 'Mend it in the editor', run: () => startDraft(name, instance) });
  }
  openInstance({ name, instance, source: { kind: 'file' }, bestKnown: recognisedBest(reading) });
  closeDialog();
  await openSolutions(solutions);
}

/** A table that says all it must opens at once. Any other goes to the dialog, which asks for the rest. */
async function openTable(reader: Reader, candidate: Candidate, preview: boolean): Promise<void> {
  const { path, blob } = candidate.file;
  const { table, survey } = await reader.call((api) => api.parseTable(blob));
  const ask = () => useLibrary.setState({ dialog: { kind: 'table', candidate, table } });
  if (preview || survey.missing.length + survey.missingColumns.length > 0) return ask();
  try {
    const reading = await reader.call((api) => api.read(blob));
    await show(candidate, reading);
    const action = { label: 'Check the columns', run: ask };
    if (reading.warnings.length > 0) reportWarnings(path, reading.warnings, action);
    else notify({ tone: 'info', title: `Opened ${fileNameOf(path)}`, action });
  } catch (error) {
    if (wasCancelled(error) || error instanceof Remediable) throw error;
    throw new Remediable(error, { label: 'Check the columns', run: ask });
  }
}

/** Opens the instance, or the dialog that it needs first. */
export async function openWith(reader: Reader, candidate: Candidate, preview = false): Promise<void> {
  const { path, blob, format } = candidate.file;
  if (format === 'solomon') return useLibrary.setState({ dialog: { kind: 'solomon', candidate } });
  if (format === 'table') return openTable(reader, candidate, preview);
  const reading = await reader.call((api) => api.read(blob));
  await show(candidate, reading);
  reportWarnings(path, reading.warnings);
}

export function openCandidate(candidate: Candidate): Promise<void> {
  return withReader(`Reading ${fileNameOf(candidate.file.path)}`, (reader) => openWith(reader, candidate));
}

/** With the answers from the table dialog. */
export function openAnswered(candidate: Candidate, options: TableOptions): Promise<void> {
  const { path, blob } = candidate.file;
  return withReader(`Reading ${fileNameOf(path)}`, async (reader) => {
    const reading = await reader.call((api) => api.read(blob, options));
    await show(candidate, reading);
    reportWarnings(path, reading.warnings);
  });
}

/** Cells from a spreadsheet, or the text of any instance file. */
export function openPasted(text: string): Promise<void> {
  return withReader('Reading the pasted cells', async (reader) => {
    const [file] = await reader.call((api) => api.sortOut([{ path: 'Pasted cells', blob: new Blob([text]) }]));
    await openWith(reader, { file, solutions: [] }, true);
  });
}
