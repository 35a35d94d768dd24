import { InputError, messageOf } from '../model/input-error';

export const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
};

/** Puts the path in front of whatever goes wrong with it. */
export function aboutFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !code) throw error;
    throw new InputError(`${path}: ${SYSTEM_CAUSES[code ?? ''] ?? messageOf(error)}`);
  }
}
