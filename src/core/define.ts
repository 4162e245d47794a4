import { shared } from './shared.js';
import { warn } from './warn.js';

const ours = shared('tags', new Set<string>());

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
