// The buttons of our own that open and close a menu.
import { element, part } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInPlace, isAtHand, isFocusLost, isTabStop } from '../core/focus.js';
import { ancestors, contains, pathOf } from '../core/tree.js';
import { menus } from './context.js';

export const burger = (): HTMLElement => element('span', 'burger', element('span'));

/** Builds a toggle button for the element `controls`. */
export function toggleButton(controls: HTMLElement, ...children: Node[]): HTMLButtonElement {
  const button = part('button', 'toggle item', ...children);
  button.type = 'button';
  button.setAttribute('aria-controls', (controls.id = 'controlled'));
  // WebKit does not focus a clicked button, and the keyboard has to go on from here.
  button.addEventListener('click', () => {
    focusInPlace(button);
  });
  return button;
}

/** Builds the close button of a modal menu. */
export const closeButton = (className: string): HTMLButtonElement =>
  Object.assign(part('button', className, burger()), { type: 'button' });

/** The nearest toggle in view that can bring back a hidden item. */
export const toggleAbove = (item: Element): HTMLElement | undefined =>
  ancestors(item)
    .filter((node) => menus.has(node))
    .map((menu) => menu.shadowRoot!.querySelector('.toggle')!)
    .find(isTabStop);

/** A dialog in `slot` gives focus back to its opener. If that one's menu has closed, its toggle gets it. */
export function rescueFocusFromDialogs(scope: Scope, host: Element, slot: HTMLSlotElement): void {
  let opener: Element | undefined;
  scope.listen(host, 'focusout', (event) => {
    const path = pathOf(event);
    if (!path.includes(slot)) opener = path[0];
  });
  scope.capture(slot, 'close', () => {
    // The menu's own update may have rescued it already, to whatever comes first.
    const isElsewhere = !isFocusLost(host) && !contains(host, focusedElement(host));
    if (opener && !isAtHand(opener) && !isElsewhere) focusInPlace(toggleAbove(opener));
  });
}
