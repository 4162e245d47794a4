// Notches, rounded corners and the home indicator, on a page with `viewport-fit=cover`.
import { boxOf, pageScrollerOf } from '../core/dom.js';

function roomBeside(box: Element): Record<'left' | 'right', number> {
  const { left, right } = boxOf(box);
  return { left, right: pageScrollerOf(box).clientWidth - right };
}

/** Pads a box by as much of the unsafe area at each side as it reaches into. */
export function padSides(box: HTMLElement, beside = roomBeside(box)): void {
  for (const [side, room] of Object.entries(beside)) {
    // A box off screen is sliding in with a drawer, which keeps it clear.
    const padding = room > -1 ? `max(0px,env(safe-area-inset-${side}) - ${room}px)` : '';
    box.style.setProperty(`padding-${side}`, padding);
  }
}
