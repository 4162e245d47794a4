// Notches, rounded corners and the home indicator, on a page with `viewport-fit=cover`.
import { boxOf, pageScrollerOf } from '../core/dom.js';

/** Pads a box by as much of the unsafe area at each side as it reaches into. */
export function padSides(box: HTMLElement): void {
  const { left, right } = boxOf(box);
  for (const [side, room] of Object.entries({
    left,
    right: pageScrollerOf(box).clientWidth - right,
  })) {
    // A box off screen is sliding in with a drawer, which keeps it clear.
    const padding = room > -1 ? `max(0px,env(safe-area-inset-${side}) - ${room}px)` : '';
    box.style.setProperty(`padding-${side}`, padding);
  }
}
