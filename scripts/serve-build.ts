import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const COMMAND = 'dist/cli/main.js';

/** Starts the built `pdptw-lab` on a free port. */
export async function serveBuild(...flags: string[]): Promise<{ url: string; stop(): void }> {
  const server = spawn(process.execPath, [COMMAND, '--port', '0', ...flags], {
    env: { ...process.env, PDPTW_DATA: '' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const url = /http:\S+/.exec(String(output))?.[0];
  if (!url) throw new Error('The server did not start. Run `npm run build` first.');
  return { url, stop: () => server.kill() };
}
