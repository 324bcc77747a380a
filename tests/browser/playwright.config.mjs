import { defineConfig } from '@playwright/test';
import { launchOptions } from '../support/chromium.mjs';

export default defineConfig({
  testMatch: '**/*.spec.mjs',
  outputDir: '../../build/browser-tests',
  reporter: 'list',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  use: { launchOptions, viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' },
});
