import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError, messageOf } from '../model/input-error';
import { wholeNumber } from './figure-flags';
import { createAppServer } from './server';

const HOST = '127.0.0.1';
/** A fixed port keeps the page's origin, and with it the work that the browser has stored. */
const USUAL_PORT = 4747;

interface ServeOptions {
  readonly port?: number;
  readonly data?: string;
  readonly open?: boolean;
}

export function addServe(program: Command): void {
  program
    .option(
      '--port <n>',
      `the port to serve the app on; 0 for any free one (default: ${USUAL_PORT})`,
      wholeNumber(0, 65_535),
    )
    .option('--data <dir>', 'a folder of instances to offer in the app (default: $PDPTW_DATA)')
    .option('--open', 'open the app in the default browser')
    .allowExcessArguments()
    .action(async (options: ServeOptions) => {
      if (program.args.length > 0) {
        const commands = program.commands.map((command) => command.name()).join(', ');
        throw new InputError(
          `There is no command “${program.args[0]}”. Choose from: ${commands}; or give none to serve the app.`,
        );
      }
      await serve(options);
    });
}

async function serve({
  port = USUAL_PORT,
  data = process.env.PDPTW_DATA || undefined,
  open,
}: ServeOptions): Promise<void> {
  const server = createAppServer(fileURLToPath(new URL('../app', import.meta.url)), data);
  const url = `http://${HOST}:${await listen(server, port)}/`;
  console.log(`PDPTW Lab is at ${url}`);
  console.error('Press Ctrl-C to stop.');
  if (!open) return;
  const { default: openInBrowser } = await import('open');
  await openInBrowser(url).catch(() => console.error('No browser could be started. Open the address above by hand.'));
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const busy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = busy ? 'is in use, perhaps by another pdptw-lab' : `cannot be used (${messageOf(error)})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port, or any free one with --port 0.`);
  }
  return (server.address() as AddressInfo).port;
}
