import { emit, requestToggle, toggledByUser, type Toggleable } from '../../core/events.js';
import { contains } from '../../core/tree.js';
import type { MenuContext } from '../../menu/context.js';

/** The open subnavs of the page, with the context that each is in. */
export const openSubnavs = new Map<Toggleable, MenuContext>();

/** Closes every subnav inside an element. */
export function closeSubnavsIn(holder: Element): void {
  for (const [subnav] of openSubnavs) {
    if (subnav !== holder && contains(holder, subnav)) subnav.open = false;
  }
}

/** Closes the other subnavs of the same bar or panel. */
export function closeSiblings(host: Toggleable, { owner, opens, multiple }: MenuContext): void {
  for (const [other, context] of openSubnavs) {
    const bothInPlace = opens === 'in-place' && context.opens === opens;
    if (other === host || !owner || context.owner !== owner || (multiple && bothInPlace)) continue;
    // A panel that floats from the bar's actions has no quarrel with a group in its side menu.
    if (!bothInPlace && context.opens === 'in-place') continue;
    if (toggledByUser.has(host)) requestToggle(other, false);
    else other.open = false;
  }
}

/** Fires `ui-toggle` after each change of `open`, just after calling `onChange`. */
export function announceToggles(host: Toggleable, onChange: () => void): void {
  let announced: boolean | undefined;
  let requested: boolean;
  host.addController({
    hostUpdate() {
      requested = host.open;
      announced ??= requested;
    },
    hostUpdated() {
      const { open } = host;
      // A refused `open = true` is announced too, or a two-way binding would go on believing it.
      const changed = open !== announced || open !== requested;
      announced = open;
      if (changed) onChange();
      toggledByUser.delete(host);
      if (changed) emit(host, 'ui-toggle', { open });
    },
  });
}
