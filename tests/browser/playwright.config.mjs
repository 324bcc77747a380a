import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findHeadlessShell } from '../../scripts/lib/chromium.mjs';
import { launchOptions } from '../support/chromium.mjs';

export default defineConfig({
  testMatch: '**/*.spec.mjs',
  outputDir: '../../build/browser-tests',
  reporter: 'list',
  // A test spends a third of its time waiting for frames and replies, so one worker a processor would leave them idle.
  workers: Math.ceil(1.5 * availableParallelism()),
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  use: {
    launchOptions: {
      executablePath: findHeadlessShell() ?? launchOptions.executablePath,
      // The shell would round a web font's glyphs to whole pixels, and measure text unlike the browser that users have.
      args: [...launchOptions.args, '--font-render-hinting=none'],
    },
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
  },
});
