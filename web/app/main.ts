import '../element/index.js';
import { isTooOld } from '../element/browser-floor.js';
import { caption } from './header/caption.js';
import { aboutButton, columnsButton, exportMenu, saveButton, shareButton } from './header/commands.js';
import { Keeper } from './drafts/keeper.js';
import { offerDrafts } from './drafts/offer.js';
import { followAddress } from './opening/follow-address.js';
import { acceptPasting, dropZone, openMenu, openSample } from './opening/open.js';
import { Page } from './page.js';
import { SAMPLES } from './opening/samples.js';
import { themeSwitch } from './header/theme-switch.js';

const viewer = document.querySelector('chord-link');
if (viewer && !isTooOld()) {
  const page = new Page(viewer);
  const keeper = new Keeper(page);
  const left = [openMenu(page, keeper), saveButton(page), columnsButton(page)];
  const right = [shareButton(page), exportMenu(page), themeSwitch(page), aboutButton(page)];
  document.querySelector('header')?.append(...left, caption(page), ...right);
  document.body.append(dropZone(page));
  acceptPasting(page);
  const isAddressed = followAddress(page);
  if (!isAddressed) void openSample(page, SAMPLES[0]);
  void offerDrafts(page, keeper, { isAddressed });
}
