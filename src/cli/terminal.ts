// Users' text must not steer a terminal, so all that a command prints passes through here.

import { format } from 'node:util';

/** Control characters but tabs and line ends, and the marks that change the direction of writing. */
const STEERING = /(?![\t\n]|\r\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** The escapes are those of JSON, so JSON that passes through still means the same. */
export const printable = (text: string): string =>
  text.replace(STEERING, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Guards the console and standard output meanwhile. `process.stderr` itself stays free for the progress line. */
export async function withGuardedTerminal(action: () => Promise<void>): Promise<void> {
  const { log, error } = console;
  const { stdout } = process;
  const { write } = stdout;
  console.log = (...parts) => log(printable(format(...parts)));
  console.error = (...parts) => error(printable(format(...parts)));
  stdout.write = (text, ...rest: unknown[]) =>
    Reflect.apply(write, stdout, [typeof text === 'string' ? printable(text) : text, ...rest]);
  try {
    await action();
  } finally {
    Object.assign(console, { log, error });
    stdout.write = write;
  }
}
