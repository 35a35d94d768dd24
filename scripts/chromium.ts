import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** The first of these commands that is on the PATH. */
export function onPath(...commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

function find(): string | undefined {
  return (
    process.env.CHROMIUM_PATH || onPath(...COMMANDS) || [chromium.executablePath(), ...USUAL_PLACES].find(existsSync)
  );
}

/** Debian's package where we may install it; Playwright's own build elsewhere. */
function install(): void {
  console.error('No Chromium was found, so one is being installed.');
  // Ubuntu's package of that name is only a pointer to a snap.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release')) {
    execFileSync('sh', ['-c', 'apt-get update -qq && apt-get install -y -qq chromium || true'], { stdio: 'inherit' });
  }
  if (!find()) execSync('npx playwright install chromium', { stdio: 'inherit' });
}

/** Options that launch a Chromium, which is installed first if there is none. */
export function launchOptions() {
  if (!find()) install();
  return {
    executablePath: find(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  };
}
