import { findChromium } from '../../scripts/lib/chromium.mjs';

/** The machine's own Chromium, without a GPU and without its calls home. */
export const launchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
