// A link of our own that stands for one of the page's.
import { addressOf } from '../core/address.js';
import { setAttribute } from '../core/dom.js';

const originals = new WeakMap<Element, Element>();

/** Has the page's own link followed in place of its copy, as a router may be listening to that. */
function followOriginal(event: MouseEvent): void {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented) return;
  event.preventDefault();
  event.stopPropagation();
  originals
    .get(event.currentTarget as Element)!
    .dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
}

/** Gives `copy` the address of the page's `link`, and passes its plain clicks on to that. */
export function standInFor(copy: HTMLElement, link: Element): void {
  setAttribute(copy, 'href', addressOf(link)?.href);
  originals.set(copy, link);
  copy.addEventListener('click', followOriginal);
}
