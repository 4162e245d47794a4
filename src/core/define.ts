import { shared } from './shared.js';
import { hostOf } from './tree.js';
import { afterLoad, warn } from './warn.js';

const ours = shared('tags', new Set<string>());

/** Whether a node is part of the shadow tree of one of our elements, rather than the page's. */
export const isOurs = (node: Element): boolean => ours.has(hostOf(node)?.localName ?? '');

/** Servers have no elements. Those of jsdom and happy-dom lack `part`, and much else that ours need. */
export const isBrowser = (): boolean => 'Element' in globalThis && 'part' in Element.prototype;

/** How long after the page has loaded a script may still bring an element, with no warning. */
const GRACE = 2000;
const ELEMENTS = [
  'navbar',
  'subnav',
  'container',
  'row',
  'col',
  'shell',
  'breadcrumb',
  'pagination',
];

/** The search for elements that no script has brought. A page gets one, and none under the loader. */
export const missingElements = shared('missing', { isSearchDue: true });

function warnOfMissingElements(): void {
  for (const name of ELEMENTS) {
    if (customElements.get(`ui-${name}`) || !document.querySelector(`ui-${name}`)) continue;
    warn(
      `<ui-${name}> is not in this build. Import navgrid/${name}, or load auto/navgrid.js or navgrid-all.js.`,
    );
  }
}

/** Registers an element, unless the tag is taken or this is no browser. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!isBrowser()) return;
  if (missingElements.isSearchDue) afterLoad(() => setTimeout(warnOfMissingElements, GRACE));
  missingElements.isSearchDue = false;
  if (!customElements.get(tag)) {
    ours.add(tag);
    customElements.define(tag, element);
  } else if (!ours.has(tag)) {
    warn(`<${tag}> is already defined by another library, so navgrid's is not used.`);
  }
}
