import { windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInPlace, focusInto, isAtHand } from '../core/focus.js';
import { closest, contains } from '../core/tree.js';

/**
 * Keeps focus from the page behind a dialog that is not modal, whenever `applies`. Returns a function
 * that brings it back if a script has moved it there.
 */
export function keepFocusIn(scope: Scope, dialog: HTMLElement, applies: () => boolean): () => void {
  const view = windowOf(dialog);
  let lastFocused = focusedElement(dialog);
  let frame = 0;
  const hasStrayed = (): boolean => {
    const focused = focusedElement(dialog);
    const other = focused && closest(focused, 'dialog[open]');
    return applies() && !contains(dialog, focused) && (!other || contains(other, dialog));
  };
  const bringBack = (): void => {
    if (!hasStrayed() || contains(focusedElement(dialog) ?? dialog, dialog)) return;
    if (lastFocused && isAtHand(lastFocused)) focusInPlace(lastFocused);
    else focusInto(dialog);
  };
  scope.listen(dialog, 'focusin', () => (lastFocused = focusedElement(dialog)));
  const onKey = (event: KeyboardEvent): void => {
    if (event.code !== 'Tab' || !hasStrayed()) return;
    event.preventDefault();
    focusInto(dialog);
  };
  scope.capture(view, 'keydown', onKey);
  scope.onStop(() => view.cancelAnimationFrame(frame));
  // A frame later, as the click that moved it may be closing the menu.
  return () => {
    view.cancelAnimationFrame(frame);
    if (hasStrayed()) frame = view.requestAnimationFrame(bringBack);
  };
}
