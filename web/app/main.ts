import '../element/index.js';
import { dropZone, openMenu, openSample } from './open.js';
import { Page } from './page.js';
import { SAMPLES } from './samples.js';
import { themeSwitch } from './theme-switch.js';

const viewer = document.querySelector('chord-link');
if (viewer) {
  const page = new Page(viewer);
  document.querySelector('header')?.append(openMenu(page), page.caption, themeSwitch(page));
  document.body.append(dropZone(page));
  void openSample(page, SAMPLES[0]);
}
