import { shared } from '../../core/shared.js';

/**
 * How a shell adapts the bars in its sidebar. A bar calls its entry as it lays itself out; the
 * entry may set states, and answers whether subnavs must fly out.
 */
export const adapters = shared(
  'adapters',
  new WeakMap<Element, (bar: ElementInternals) => boolean>(),
);
