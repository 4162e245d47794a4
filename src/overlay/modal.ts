import { boxOf, isShown } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInPlace, isFocusLost } from '../core/focus.js';
import { watchSizes } from '../core/resize.js';
import { contains } from '../core/tree.js';
import type { Display } from './closing.js';
import { showAsModal } from './modality.js';
import { lockScrolling } from './scroll-lock.js';

interface ShowModalOptions {
  readonly display: Display;
  readonly dialog: HTMLDialogElement;
  readonly close: () => void;
  readonly onHidden: () => void;
}

/**
 * Shows a dialog as a modal while the scope lasts: the page is inert and still. `close` is called
 * when the user asks to leave by the backdrop or a system gesture, and `onHidden` when the page
 * hides the dialog, which would otherwise leave it inert for good.
 */
export function showModal(
  scope: Scope,
  { display, dialog, close, onHidden }: ShowModalOptions,
): void {
  const scrim = dialog.parentElement!;
  const opener = focusedElement(dialog);
  lockScrolling(scope, dialog);
  scrim.popover = 'manual';
  scrim.showPopover();
  display.onStop(() => (scrim.popover = null));
  showAsModal(dialog);
  scope.onStop(() => {
    const hadFocus = isFocusLost(dialog) || contains(dialog, focusedElement(dialog));
    dialog.close();
    if (hadFocus) focusInPlace(opener);
  });

  watchSizes(scope, () => {
    if (!isShown(dialog)) onHidden();
  })([dialog]);

  scope.listen(dialog, 'cancel', (event) => {
    // File inputs fire a `cancel` that bubbles.
    if (event.target !== dialog) return;
    event.preventDefault();
    close();
  });
  scope.listen(dialog, 'close', () => {
    // A browser may close it unasked, but whether it stays open is for its owner to decide.
    if (dialog.open) return;
    showAsModal(dialog);
    close();
  });

  // A text selection dragged out of the dialog ends in a click on it too, so judge by the press.
  let pressedBackdrop = false;
  const isBare = (target: unknown): boolean => target === dialog || target === scrim;
  scope.listen(scrim, 'pointerdown', ({ target, x }: PointerEvent) => {
    const { left, right } = boxOf(dialog);
    pressedBackdrop = isBare(target) && (x < left || x > right);
  });
  scope.listen(scrim, 'click', ({ target }) => {
    if (pressedBackdrop && isBare(target)) close();
  });
}
