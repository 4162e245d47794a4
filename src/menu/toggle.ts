// The buttons of our own that open and close a menu.
import { element, part } from '../core/dom.js';
import { isTabStop } from '../core/focus.js';
import { ancestors } from '../core/tree.js';
import { menus } from './context.js';

export const burger = (): HTMLElement => element('span', 'burger', element('span'));

/** Builds a toggle button for the element `controls`. */
export function toggleButton(controls: HTMLElement, ...children: Node[]): HTMLButtonElement {
  const button = part('button', 'toggle item', ...children);
  button.type = 'button';
  button.setAttribute('aria-controls', (controls.id = 'controlled'));
  // WebKit does not focus a clicked button, and the keyboard has to go on from here.
  button.addEventListener('click', () => {
    button.focus({ preventScroll: true });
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
