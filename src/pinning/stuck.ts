import { boxOf, setState } from '../core/dom.js';
import { effect } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import type { Bar, Pin } from '../elements/navbar/bar.js';
import { onScrollFrame, remainingScroll, visibleTop } from '../core/scrolling.js';

function isStuck({ host, edge, scroller, offset }: Pin, sticky: boolean): boolean {
  if (!scroller || (edge === 'top' ? scroller.scrollTop : remainingScroll(scroller)) < 1)
    return false;
  if (!sticky) return true;
  const { top, bottom } = boxOf(host);
  const start = visibleTop(scroller);
  const fromEdge = edge === 'top' ? top - start : start + scroller.clientHeight - bottom;
  // A scroller's padding keeps a sticky box that far from its edge.
  const padding = parseFloat(getComputedStyle(scroller).getPropertyValue(`padding-${edge}`));
  return fromEdge > offset - 1 && fromEdge < offset + padding + 1;
}

/** Keeps `:state(stuck)` true while content is scrolled under a pinned bar. */
export function stuckState(bar: Bar): void {
  const { host, internals } = bar;

  effect(
    host,
    () => bar.pin,
    (scope, pin) => {
      const check = onScrollFrame(scope, host, () => {
        // Set at once, for the other readers of this frame.
        const stuck = (pin.stuck = isStuck(pin, bar.options.position === 'sticky'));
        return () => {
          setState(internals, 'stuck', stuck);
        };
      });
      watchSizes(scope, check)([host.ownerDocument.body, bar.bar]);
      scope.listen(host.ownerDocument.defaultView, 'resize', check);
      scope.onStop(() => {
        setState(internals, 'stuck', false);
      });
    },
  );
}
