/** A fault in what the user gave us, with a message that is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
