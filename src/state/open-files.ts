import { assertFileSize } from '../formats/limits';
import { messageOf } from '../model/input-error';
import { dismissAll, notify } from './notices';
import { openInstance } from './workspace';

/** Opens what the user picked or dropped. A file that fails leaves the work on screen as it is. */
export async function openFiles(files: readonly File[]): Promise<void> {
  dismissAll();
  for (const file of files) {
    try {
      assertFileSize(file.size);
      const { nameOfFile, readInstance } = await import('../formats');
      const { instance, warnings } = readInstance(new Uint8Array(await file.arrayBuffer()));
      openInstance({ name: nameOfFile(file.name), instance, source: { kind: 'file' } });
      if (warnings.length > 0) notify({ tone: 'warning', title: `Opened ${file.name}`, detail: warnings.join('\n') });
    } catch (error) {
      notify({ tone: 'error', title: `${file.name} was not opened`, detail: messageOf(error) });
    }
  }
}
