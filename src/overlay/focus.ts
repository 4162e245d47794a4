import type { ReactiveElement } from '@lit/reactive-element';
import { focusedElement, focusInPlace, isAtHand, isFocusLost } from '../core/focus.js';
import { atStage } from '../core/stages.js';
import { contains } from '../core/tree.js';

/**
 * Keeps an update from dropping focus that was in one of `boxes`. An element that can still be seen
 * gets it back; for any other, `fallbackFor` says what takes it.
 */
export function rescueFocus(
  host: ReactiveElement,
  boxes: Element[],
  fallbackFor: (hidden: HTMLElement) => HTMLElement | undefined,
): void {
  let before: HTMLElement | null = null;
  atStage(host, 'start', () => {
    const focused = focusedElement(host);
    before = boxes.some((box) => contains(box, focused)) ? focused : null;
  });
  atStage(host, 'focus', () => {
    const held = before;
    before = null;
    if (!held || !host.isConnected || !isFocusLost(host)) return;
    focusInPlace(isAtHand(held) ? held : fallbackFor(held));
  });
}
