import { shared } from './shared.js';

/** Our boxes that lie over the page by their `z-index`. They make way for a menu's guests. */
export const raisedBoxes = shared('raised', new Set<Element>());
