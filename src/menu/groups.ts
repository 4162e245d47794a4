// How the open groups of a page give way to each other.
import { isOurs } from '../core/define.js';
import { matches } from '../core/native.js';
import { shared } from '../core/shared.js';
import { contains } from '../core/tree.js';
import { requestToggle, type Toggleable } from '../overlay/toggling.js';
import { contextOf, type MenuContext } from './context.js';
import { openingOf } from './openings.js';

/** The open subnavs of the page, with the context that each is in. */
export const openSubnavs = shared('open', new Map<Toggleable, MenuContext>());

/** The state that each subnav was last given quietly, for as long as it keeps it. */
export const quiet = shared('quiet', new WeakMap<Toggleable, boolean>());

/** Opens or closes a subnav at once, with no motion, and leaves those around and in it as they are. */
export function setQuietly(subnav: Toggleable, open: boolean): void {
  if (subnav.open === open) return;
  quiet.set(subnav, open);
  subnav.open = open;
  updateNow([subnav]);
}

export const isQuiet = (subnav: Toggleable): boolean => quiet.get(subnav) === subnav.open;

/** Forgets that state once something else has changed it. */
export function endQuiet(subnav: Toggleable): void {
  if (!isQuiet(subnav)) quiet.delete(subnav);
}

/** Brings subnavs up to date at once. Outer ones must come first. */
export function updateNow(subnavs: Element[]): void {
  // One that is not yet upgraded has no such method.
  for (const subnav of subnavs) (subnav as { performUpdate?: () => void }).performUpdate?.();
}

/** Whether a subnav opens in place, as of its last update. */
export const opensInPlace = (subnav: Toggleable): boolean =>
  subnav.hasUpdated && contextOf(subnav)?.opens === 'in-place';

/** Whether a node is a subnav of the page's, rather than More. */
export const isGroup = (node: Element): node is Toggleable =>
  matches(node, 'ui-subnav') && !isOurs(node);

/** Closes every subnav inside an element, but for those that are `spared`. */
export function closeSubnavsIn(holder: Element, spared: Element[] = [holder]): void {
  for (const [subnav] of openSubnavs) {
    if (!spared.includes(subnav) && contains(holder, subnav)) subnav.open = false;
  }
}

/** Closes the other subnavs of the same bar or panel. */
export function closeSiblings(host: Toggleable, own: MenuContext, byUser: boolean): void {
  // A panel that floats from the bar's actions has no quarrel with a group in its side menu.
  const sparesGroups = (own.multiple && own.opens === 'in-place') || openingOf(own.opens).floats;
  for (const [other, { owner, opens }] of openSubnavs) {
    if (other === host || !owner || owner !== own.owner) continue;
    if (sparesGroups && !openingOf(opens).floats) continue;
    if (byUser) requestToggle(other, false);
    else other.open = false;
  }
}
