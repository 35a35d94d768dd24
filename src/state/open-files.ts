import { assertFileSize } from '../formats/limits';
import { InputError, messageOf } from '../model/input-error';
import { dismissAll, notify } from './notices';
import { openInstance } from './workspace';

/** Opens what the user picked or dropped. A file that fails leaves the work on screen as it is. */
export async function openFiles(files: readonly File[]): Promise<void> {
  dismissAll();
  // Solutions wait until the instance that came with them is open.
  const solutions: { file: File; bytes: Uint8Array }[] = [];
  let failed = false;
  for (const file of files) {
    const opened = await attempt(file, async () => {
      assertFileSize(file.size);
      const [{ nameOfFile, readInstance }, { formatOf }] = await Promise.all([
        import('../formats'),
        import('../formats/detect'),
      ]);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (await (await import('./share/open-document')).openDocument(bytes)) return [];
      if (formatOf(bytes) === 'solution') {
        solutions.push({ file, bytes });
        return [];
      }
      const { instance, warnings } = readInstance(bytes);
      openInstance({ name: nameOfFile(file.name), instance, source: { kind: 'file' } });
      return warnings;
    });
    failed ||= !opened;
  }
  for (const { file, bytes } of solutions) {
    await attempt(file, async () => {
      if (failed && files.length === solutions.length + 1) throw new InputError('Its instance could not be opened.');
      return (await import('./inspect/open-solution')).openSolution(file.name, bytes);
    });
  }
}

/** Reports the warnings that `open` returns, or its error. True if it worked. */
async function attempt(file: File, open: () => Promise<readonly string[]>): Promise<boolean> {
  try {
    const warnings = await open();
    if (warnings.length > 0) notify({ tone: 'warning', title: `Opened ${file.name}`, detail: warnings.join('\n') });
    return true;
  } catch (error) {
    notify({ tone: 'error', title: `${file.name} was not opened`, detail: messageOf(error) });
    return false;
  }
}
