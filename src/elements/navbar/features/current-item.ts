import { ancestors, contains, descendants } from '../../../core/tree.js';
import { isGroup } from '../../../menu/groups.js';
import { isCurrent, isPageItem } from '../../../menu/items.js';
import type { Toggleable } from '../../../overlay/toggling.js';
import { preferClicked } from './clicked-link.js';
import type { Bar } from './registry.js';

/** The item or group in a bar's menu that is marked. Of several, the one that was clicked, or the last. */
export function currentItemOf(bar: Bar): Element | undefined {
  const last = descendants(bar.view.menu).findLast(
    (node) => isCurrent(node) && (isPageItem(node) || isGroup(node)),
  );
  return last && [preferClicked(bar, last), last].find(isCurrent);
}

/** The groups of a bar that an item is in, the outermost first. */
export const groupsAbove = ({ host }: Bar, item: Element): Toggleable[] =>
  ancestors(item)
    .filter(isGroup)
    .filter((group) => contains(host, group))
    .reverse();
