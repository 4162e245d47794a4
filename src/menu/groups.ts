// How the open groups of a page give way to each other.
import { contains } from '../core/tree.js';
import { requestToggle, type Toggleable } from '../overlay/toggling.js';
import type { MenuContext } from './context.js';
import { openingOf } from './openings.js';

/** The open subnavs of the page, with the context that each is in. */
export const openSubnavs = new Map<Toggleable, MenuContext>();

/** Closes every subnav inside an element. */
export function closeSubnavsIn(holder: Element): void {
  for (const [subnav] of openSubnavs) {
    if (subnav !== holder && contains(holder, subnav)) subnav.open = false;
  }
}

/** Closes the other subnavs of the same bar or panel. */
export function closeSiblings(host: Toggleable, own: MenuContext, byUser: boolean): void {
  // A panel that floats from the bar's actions has no quarrel with a group in its side menu.
  const sparesGroups = own.multiple || openingOf(own.opens).floats;
  for (const [other, { owner, opens }] of openSubnavs) {
    if (other === host || !owner || owner !== own.owner) continue;
    if (sparesGroups && !openingOf(opens).floats) continue;
    if (byUser) requestToggle(other, false);
    else other.open = false;
  }
}
