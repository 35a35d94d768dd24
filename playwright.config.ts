import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium';

// Tests run against the production build, served by the real command on a free port.
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { viewport: { width: 1280, height: 720 }, launchOptions: launchOptions(), serviceWorkers: 'block' },
});
