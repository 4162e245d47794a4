// A step that the breadcrumb draws itself: one of a bar's trail, or a folded one of the page's list.
import { addressOf } from '../../core/address.js';
import { element, setAttribute, setText } from '../../core/dom.js';
import { wordsOf } from '../../menu/label.js';
import type { Step } from './steps.js';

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

/** Draws a step, in the `old` element if that is of the right kind. */
export function drawCopy({ text, nested, link }: Step, old?: HTMLElement): HTMLElement {
  const tag = link ? 'a' : 'span';
  const copy = old?.localName === tag ? old : element(tag, link ? 'item' : 'words');
  setText(copy, text ?? (wordsOf(nested!) || (link?.ariaLabel ?? '')));
  if (link) {
    setAttribute(copy, 'href', addressOf(link)?.href);
    originals.set(copy, link);
    copy.addEventListener('click', followOriginal);
  }
  return copy;
}
