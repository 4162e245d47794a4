import { effect } from '../core/effect.js';
import { openLevels } from '../overlay/layers.js';
import { contains, focusedElement } from '../core/tree.js';
import type { Bar } from '../elements/navbar/bar.js';
import { restack } from '../elements/navbar/pinning/index.js';
import { onScrollFrame, remainingScroll } from '../core/scrolling.js';

// A finger that lifts off often moves back by a pixel or two.
const RETURN_DISTANCE = 4;

/** Sends a pinned bar away while the user scrolls down, unless they are using it. */
export function hideOnScroll(bar: Bar): void {
  const { host } = bar;
  const inUse = (): boolean => {
    const focused = focusedElement(host);
    return (
      (contains(host, focused) && focused!.matches(':focus-visible')) ||
      [...openLevels].some((level) => level.transient && contains(host, level.host))
    );
  };

  effect(
    host,
    () => host.hideOnScroll && bar.pin,
    (scope) => {
      const pin = bar.pin!;
      let lastPosition = pin.scroller?.scrollTop ?? 0;
      // How far the page has gone since it last turned round; up is negative.
      let travel = 0;
      const setAway = (away: boolean): void => {
        if (away === !!pin.away) return;
        pin.away = away;
        bar.bar.classList.toggle('away', away);
        restack();
      };
      const comeBack = (): void => {
        travel = 0;
        setAway(false);
      };

      onScrollFrame(scope, host, () => {
        const { scroller, stuck, height, away = false } = pin;
        if (!scroller) return comeBack;
        // Elastic overscroll at the end is not the user turning round.
        const position = scroller.scrollTop + Math.min(0, remainingScroll(scroller));
        const step = position - lastPosition;
        lastPosition = position;
        if (!stuck || inUse()) return comeBack;
        travel = step * travel < 0 ? step : travel + step;
        const leaves = away ? travel > -RETURN_DISTANCE : travel > height;
        return () => {
          setAway(leaves);
        };
      });
      scope.listen(host, 'focusin', () => {
        if (!pin.away) return;
        comeBack();
        // At once, or a browser that scrolls later would go to where the bar still is.
        for (const slide of bar.bar.getAnimations()) slide.finish();
      });
      scope.listen(
        host,
        'ui-toggle',
        () => {
          if (inUse()) comeBack();
        },
        true,
      );
      scope.onStop(comeBack);
    },
  );
}
