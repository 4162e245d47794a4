import { bodyOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { onScrollFrame, remainingScroll, visibleTop } from '../core/scrolling.js';
import { screenBoxOf } from '../core/zoom.js';
import type { Pin } from './stack.js';

/** Whether content is scrolled under a pin. `sticky` is its sticky box, unless it is fixed. */
export function isStuck({ edge, scroller, offset, loose }: Pin, sticky?: Element): boolean {
  if (!scroller || loose || (edge === 'top' ? scroller.scrollTop : remainingScroll(scroller)) < 1)
    return false;
  if (!sticky) return true;
  const { top, bottom } = screenBoxOf(sticky);
  const start = visibleTop(scroller);
  const fromEdge = edge === 'top' ? top - start : start + scroller.clientHeight - bottom;
  // A scroller's padding keeps a sticky box that far from its edge.
  const padding = parseFloat(getComputedStyle(scroller).getPropertyValue(`padding-${edge}`));
  return fromEdge > offset - 1 && fromEdge < offset + padding + 1;
}

interface WatchStuckOptions {
  readonly stuck: () => boolean;
  readonly show: (stuck: boolean) => void;
}

/** Passes the answer of `stuck` to `show` whenever it may have changed, and `false` at the end. */
export function watchStuck(scope: Scope, { box }: Pin, { stuck, show }: WatchStuckOptions): void {
  const check = onScrollFrame(scope, box, () => {
    const answer = stuck();
    return () => show(answer);
  });
  watchSizes(scope, check)([bodyOf(box), box]);
  scope.listen(windowOf(box), 'resize', check);
  scope.onStop(() => show(false));
}
