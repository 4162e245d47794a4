import { shared } from './shared.js';
import { hostOf } from './tree.js';
import { warn } from './warn.js';

const ours = shared('tags', new Set<string>());

/** Whether a node is part of the shadow tree of one of our elements, rather than the page's. */
export const isOurs = (node: Element): boolean => ours.has(hostOf(node)?.localName ?? '');

/** Registers an element, unless the tag is taken or there is no registry, as on a server. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (!registry?.get(tag)) {
    ours.add(tag);
    registry?.define(tag, element);
  } else if (!ours.has(tag)) {
    warn(`<${tag}> is already defined by another library, so navgrid's is not used.`);
  }
}
