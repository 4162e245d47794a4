import { override, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { isEditable } from '../core/focus.js';
import { pathOf } from '../core/tree.js';

/**
 * Browsers scroll a caret clear of the scroll padding, which in a pinned box it can never be. So the
 * padding is lifted for each edit, but not for Enter, whose handlers may scroll to a result.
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
    end();
    if (!padded || !isEditable(pathOf(event)[0]) || /^(Enter|Tab)$/.test(event.key)) return;
    restore = override(padded, { scrollPaddingTop: '0px', scrollPaddingBottom: '0px' });
    // The caret is revealed as late as the next frame's layout.
    frame = view.requestAnimationFrame(() => (frame = view.requestAnimationFrame(end)));
  };
  for (const type of ['keydown', 'input', 'compositionupdate', 'paste']) {
    scope.listen(box, type, lift, true);
  }
  scope.onStop(end);
}
