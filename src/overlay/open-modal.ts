import type { Scope } from '../core/effect.js';
import { announceEntry } from './announce.js';
import { endClosing, keepDisplayed } from './closing.js';
import { makeWay } from './guests/make-way.js';
import { holdPage } from './hold-page.js';
import { showModal } from './modal.js';
import { yieldToGuests } from './modality.js';
import type { Menu } from './open.js';
import { attendTransient } from './rules.js';
import { closeOnSwipe } from './swipe.js';
import { loopTab } from './tab-loop.js';

/** A menu that is moved into a modal dialog, after that dialog's close button. */
export function openModal(scope: Scope, menu: Menu, dialog: HTMLDialogElement): void {
  const { panel, close, drop } = menu;
  const closeButton = dialog.firstChild as HTMLElement;
  endClosing(panel);
  const display = keepDisplayed(scope, dialog.parentElement!, menu.animatesOut);
  const placeholder = new Comment();
  panel.replaceWith(placeholder);
  dialog.append(panel);
  display.onStop(() => placeholder.replaceWith(panel));

  const layer = attendTransient(scope, menu, dialog.parentElement!);
  showModal(scope, { display, dialog, close, onHidden: drop });
  yieldToGuests(scope, dialog, layer);
  makeWay(scope, dialog.parentElement!, layer.guests);
  closeOnSwipe(scope, { display, dialog, layer });
  holdPage(scope, dialog.parentElement!);
  announceEntry(scope, dialog, dialog.ariaLabel ?? '');
  loopTab(scope, dialog, closeButton);
  scope.listen(closeButton, 'click', close);
}
