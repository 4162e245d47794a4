import { shared } from './shared.js';
import { hostOf } from './tree.js';
import { warn } from './warn.js';

const ours = shared('tags', new Set<string>());

/** Whether a node is part of the shadow tree of one of our elements, rather than the page's. */
export const isOurs = (node: Element): boolean => ours.has(hostOf(node)?.localName ?? '');

/** Servers have no elements. Those of jsdom and happy-dom lack `part`, and much else that ours need. */
export const isBrowser = (): boolean => 'Element' in globalThis && 'part' in Element.prototype;

/** Registers an element, unless the tag is taken or this is no browser. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!isBrowser()) return;
  if (!customElements.get(tag)) {
    ours.add(tag);
    customElements.define(tag, element);
  } else if (!ours.has(tag)) {
    warn(`<${tag}> is already defined by another library, so navgrid's is not used.`);
  }
}
