import { matches } from '../../core/native.js';
import { childrenOf } from '../../core/tree.js';
import { UNDRAWN } from '../../generated/children.js';

/** The page's elements in a region, but for hidden ones. */
export const contentOf = (region: Element): Element[] =>
  childrenOf(region)
    .flatMap(childrenOf)
    .filter((node) => !matches(node, UNDRAWN));

export const isEmpty = (region: Element): boolean =>
  !contentOf(region).length &&
  !region
    .querySelector('slot')!
    .assignedNodes({ flatten: true })
    .some((node) => node.nodeType === 3 && node.textContent!.trim());
