import type { Scope } from '../core/effect.js';
import { onScrollFrame, remainingScroll } from '../core/scrolling.js';
import type { Pin } from './stack.js';

// A finger that lifts off often moves back by a pixel or two.
const RETURN_DISTANCE = 4;

interface HideOnScrollOptions {
  readonly pin: Pin;
  readonly mayLeave: () => boolean;
}

/** Sends the pinned box of a host away while the user scrolls down, if it `mayLeave`. */
export function hideOnScroll(
  scope: Scope,
  host: Element,
  { pin, mayLeave }: HideOnScrollOptions,
): void {
  let lastPosition = pin.scroller?.scrollTop ?? 0;
  // How far the page has gone since it last turned round; up is negative.
  let travel = 0;
  const setAway = (away: boolean): void => {
    if (away === pin.away) return;
    pin.box.classList.toggle('away', away);
    pin.setAway(away);
  };
  const comeBack = (): void => {
    travel = 0;
    setAway(false);
  };

  onScrollFrame(scope, host, () => {
    const { scroller, height, away } = pin;
    if (!scroller) return comeBack;
    // Elastic overscroll at the end is not the user turning round.
    const position = scroller.scrollTop + Math.min(0, remainingScroll(scroller));
    const step = position - lastPosition;
    lastPosition = position;
    if (!mayLeave()) return comeBack;
    travel = step * travel < 0 ? step : travel + step;
    const leaves = away ? travel > -RETURN_DISTANCE : travel > height;
    return () => setAway(leaves);
  });
  scope.listen(host, 'focusin', () => {
    if (!pin.away) return;
    comeBack();
    // At once, or a browser that scrolls later would go to where the bar still is.
    for (const slide of pin.box.getAnimations()) slide.finish();
  });
  const onToggle = (): void => {
    if (!mayLeave()) comeBack();
  };
  scope.capture(host, 'ui-toggle', onToggle);
  scope.onStop(comeBack);
}
