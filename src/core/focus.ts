import { bodyOf, isLive, isShown, pageScrollerOf } from './dom.js';
import { matches } from './native.js';
import { withoutScrolling } from './scrolling.js';
import { ancestors, closest, descendants, hostOf, rootOf } from './tree.js';

/** The focused element, however deep in shadow roots. */
export function focusedElement(near: Element): HTMLElement | null {
  // Outward from `near`, as a closed shadow root cannot be entered from the document.
  const host = hostOf(near);
  let focused = rootOf(near).activeElement ?? (host ? focusedElement(host) : null);
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** Whether an element can be seen and used. */
export const isAtHand = (node: Element): boolean => isShown(node) && !closest(node, '[inert]');

/** Whether focus is nowhere, or on something that cannot be seen or used. */
export function isFocusLost(near: Element): boolean {
  const focused = focusedElement(near);
  return !focused || focused === bodyOf(near) || !isAtHand(focused);
}

/** Whether Tab stops at an element. */
export const isTabStop = (node: Element): node is HTMLElement =>
  (node as HTMLElement).tabIndex >= 0 &&
  !matches(node, ':disabled,a:not(:any-link,[tabindex])') &&
  isAtHand(node);

/** Whether an element takes typing. */
export const isEditable = (node?: Element | null): boolean =>
  !!node && matches(node, ':read-write');

/** Gives an element focus, and scrolls nothing. Chrome on Android ignores `preventScroll`. */
export function focusInPlace(node?: HTMLElement | null): void {
  if (!node || !isLive(node)) return;
  const boxes = [...ancestors(node), pageScrollerOf(node)];
  withoutScrolling(boxes, () => node.focus({ preventScroll: true }));
}

/** Moves focus into a box, to where a dialog would put it. */
export function focusInto(box: Element): void {
  const stops = [box, ...descendants(box)].filter(isTabStop);
  focusInPlace(stops.find((stop) => stop.autofocus) ?? stops[0]);
}
