import { boxOf, isShown, isTabStop } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { descendants, focusedElement } from '../core/tree.js';
import { lockScrolling } from './scroll-lock.js';

/**
 * Shows a dialog as a modal while the scope lasts: the page is inert and still, and Tab stays
 * inside. `close` is called when the user asks to leave by the backdrop or a system gesture,
 * and `onHidden` when the page hides the dialog, which would otherwise leave it inert for good.
 */
export function showModal(
  scope: Scope,
  dialog: HTMLDialogElement,
  close: () => void,
  onHidden: () => void,
): void {
  lockScrolling(scope, dialog);
  dialog.showModal();
  scope.onStop(() => {
    dialog.close();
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
    dialog.showModal();
    close();
  });

  // A text selection dragged out of the dialog ends in a click on it too, so judge by the press.
  let pressedBackdrop = false;
  scope.listen(dialog, 'pointerdown', ({ target, x }: PointerEvent) => {
    const { left, right } = boxOf(dialog);
    pressedBackdrop = target === dialog && (x < left || x > right);
  });
  scope.listen(dialog, 'click', ({ target }) => {
    if (pressedBackdrop && target === dialog) close();
  });

  scope.listen(dialog, 'keydown', (event: KeyboardEvent) => {
    // WebKitGTK has no `key` for Shift+Tab.
    if (event.key !== 'Tab' && event.code !== 'Tab') return;
    const stops = descendants(dialog).filter(isTabStop);
    if (event.shiftKey) stops.reverse();
    if ([dialog, stops.at(-1)].includes(focusedElement(dialog)!)) {
      event.preventDefault();
      stops[0]?.focus();
    }
  });
}
