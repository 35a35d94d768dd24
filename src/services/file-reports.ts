import { messageOf } from '../model/input-error';
import { type Notice, notify } from './notices';
import { wasCancelled } from './reader-tasks';

/** An error with a way out. */
export class Remediable extends Error {
  constructor(
    cause: unknown,
    readonly action: Notice['action'],
    readonly otherAction?: Notice['action'],
  ) {
    super(messageOf(cause));
  }
}

export const fileNameOf = (path: string): string => path.replace(/^.*\//, '');

export function reportWarnings(path: string, warnings: readonly string[]): void {
  if (warnings.length > 0)
    notify({ tone: 'warning', title: `Opened ${fileNameOf(path)}`, detail: warnings.join('\n') });
}

export function reportRefusal(path: string, error: unknown): void {
  if (wasCancelled(error)) return;
  const { action, otherAction }: Partial<Remediable> = error instanceof Remediable ? error : {};
  notify({ tone: 'error', title: `${fileNameOf(path)} was not opened`, detail: messageOf(error), action, otherAction });
}

/** Reports the warnings that `open` returns, or its error. */
export async function attempt(path: string, open: () => Promise<readonly string[]>): Promise<void> {
  try {
    reportWarnings(path, await open());
  } catch (error) {
    reportRefusal(path, error);
  }
}
