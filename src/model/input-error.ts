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

/** Puts the name of a field before the reason why its text is refused. */
export function labelled<Value>(label: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${label}: ${error.message}`) : error;
  }
}
