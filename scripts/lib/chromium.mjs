import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { which } from './shell.mjs';

const LONGEST_SCRIPT = 100_000;

/** Ubuntu's package is a script that starts a snap, if there is one, and a snap cannot see the tests' files. @param {string} path */
function isSnap(path) {
  if (/^\/snap\/|\/snap$/.test(realpathSync(path))) return true;
  return statSync(path).size < LONGEST_SCRIPT && readFileSync(path, 'utf8').includes('/snap/bin/chromium');
}

function downloadedByPlaywright() {
  try {
    const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
    return existsSync(path) ? path : undefined;
  } catch {
    // The npm packages are not installed yet.
    return undefined;
  }
}

/** @returns {string | undefined} */
export function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].map(which);
  return process.env.CHROMIUM ?? onPath.find((path) => path && !isSnap(path)) ?? downloadedByPlaywright();
}

/**
 * The same engine without the browser round it. A full Chromium builds a window for each test, even when it is
 * headless, and that takes longer than most tests do.
 */
export const findHeadlessShell = () => process.env.CHROMIUM ?? which('chromium-headless-shell');

/** @param {string} release The text of /etc/os-release. */
export const hasOnlySnap = (release) => /^ID(_LIKE)?=.*\bubuntu\b/m.test(release);

/** @param {string} release The text of /etc/os-release. */
export const isDebian = (release) => /^ID=debian$/m.test(release);
