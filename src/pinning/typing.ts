import { boxOf, isPinnedBox, override, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { isEditable } from '../core/focus.js';
import { ancestors, pathOf } from '../core/tree.js';

// WebKit animates no scroll padding, but follows a factor in ours.
const NO_PADDING = { scrollPaddingTop: '0px', scrollPaddingBottom: '0px', '--_nv-clear': '0' };

/**
 * Browsers scroll a caret clear of the scroll padding, which in a pinned box it can never be. So the
 * padding is lifted for focus and for each edit, but not for Enter, whose handlers may scroll to a result.
 */
export function holdStillWhileTyping(
  scope: Scope,
  box: Element,
  scroller: () => Element | undefined,
): void {
  const view = windowOf(box);
  let restore: (() => void) | undefined;
  let frame = 0;
  const end = (): void => {
    view.cancelAnimationFrame(frame);
    restore?.();
    restore = undefined;
  };
  const lift = (event: KeyboardEvent): void => {
    const padded = scroller();
    const [field] = pathOf(event);
    end();
    if (!padded || !isEditable(field) || /^(Enter|Tab)$/.test(event.key)) return;
    if (!ancestors(field!).some(isPinnedBox)) return;
    restore = override(padded, NO_PADDING);
    // The caret is revealed as late as the next frame's layout.
    frame = view.requestAnimationFrame(() => (frame = view.requestAnimationFrame(end)));
  };
  for (const type of ['pointerdown', 'focusin', 'keydown', 'input', 'compositionupdate', 'paste']) {
    // The page may pin fields of its own. The box listens too, for a closed shadow root.
    for (const target of [view, box]) scope.capture(target, type, lift);
  }
  scope.onStop(end);

  // Tab into a field has scrolled before any event tells of it, so that is taken back.
  let top: number | undefined;
  const noteTab = ({ type, key }: KeyboardEvent): void => {
    const isInView = (): boolean => boxOf(box).top > -1 && boxOf(box).bottom < view.innerHeight + 1;
    top = type === 'keydown' && key === 'Tab' && isInView() ? scroller()?.scrollTop : undefined;
  };
  for (const type of ['keydown', 'keyup', 'pointerdown']) scope.capture(view, type, noteTab);
  scope.listen(box, 'focusin', () => {
    if (top !== undefined) scroller()?.scrollTo({ top, behavior: 'instant' });
  });
}
