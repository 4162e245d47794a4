// iOS goes on scrolling a page under `overflow: hidden` while its toolbar is collapsed or its keyboard
// is up (WebKit 240859, 240860).
import { pageScrollerOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, isEditable } from '../core/focus.js';
import { remainingScroll } from '../core/scrolling.js';
import { contains, pathOf } from '../core/tree.js';
import { takesDrags } from './swipe.js';

/** Whether a box would scroll for a finger that has moved `down`. */
const canFollow = (box: Element, down: number): boolean =>
  /auto|scroll/.test(getComputedStyle(box).overflowY) &&
  (down > 0 ? box.scrollTop : remainingScroll(box)) >= 1;

/* eslint-disable local/supported-apis -- Safari on a Mac has no touch events, and so calls none of this. */
/** Cancels a drag up or down that nothing in a drawer has a use for, as the page would take it. */
function cancelIdleDrags(scope: Scope, scrim: Element): void {
  let start: Touch | undefined;
  scope.capture(scrim, 'touchstart', ({ touches }: TouchEvent) => (start = touches[0]));
  scope.listen(scrim, 'touchmove', (event: TouchEvent) => {
    const [touch, second] = event.touches;
    if (!start || !touch || second || !event.cancelable) return;
    const [across, down] = [touch.clientX - start.clientX, touch.clientY - start.clientY];
    const path = pathOf(event).filter((node) => contains(scrim, node));
    const isUsed = path.some((node) => takesDrags(node) || canFollow(node, down));
    // Zoomed in, the visitor must be able to pan.
    const isZoomed = (windowOf(scrim).visualViewport?.scale ?? 1) > 1;
    if (Math.abs(down) > Math.abs(across) && !isUsed && !isZoomed) event.preventDefault();
  });
}

/* eslint-enable local/supported-apis */

/** Takes back what the page scrolls for a field's keyboard. What its own scripts scroll stays. */
function undoKeyboardScroll(scope: Scope, scrim: Element): void {
  const page = pageScrollerOf(scrim);
  let wanted = page.scrollTop;
  let drifted: number | undefined;
  const undo = (): void => {
    if (drifted === page.scrollTop) page.scrollTo({ top: wanted, behavior: 'instant' });
    drifted = undefined;
  };
  scope.listen(scrim.ownerDocument, 'scroll', () => {
    const focused = focusedElement(scrim);
    if (contains(scrim, focused) && isEditable(focused)) drifted = page.scrollTop;
    else wanted = page.scrollTop;
  });
  scope.listen(scrim, 'focusout', undo);
  scope.onStop(undo);
}

/** Keeps the page where it is behind a drawer, on a phone that ignores the scroll lock. */
export function holdPage(scope: Scope, scrim: Element): void {
  cancelIdleDrags(scope, scrim);
  undoKeyboardScroll(scope, scrim);
}
