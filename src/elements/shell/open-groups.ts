// A mini sidebar has no room for open groups. They are noted as it folds, and opened as it unfolds.
import { shared } from '../../core/shared.js';
import { contains, descendants } from '../../core/tree.js';
import { isGroup, isQuiet, opensInPlace, setQuietly, updateNow } from '../../menu/groups.js';
import { isCurrent, isPageItem } from '../../menu/items.js';
import type { Toggleable } from '../../overlay/toggling.js';
import type { UiNavbar } from '../navbar/navbar.js';

interface Note {
  readonly groups: ReadonlyMap<Toggleable, { open: boolean; revealed: boolean }>;
  /** The current item, by its address if it has one, as a link that is drawn anew is the same. */
  readonly current?: string | Element;
}

const notes = shared('folded-groups', new WeakMap<Element, Note>());

const currentIn = (nodes: Element[]): Element | undefined =>
  nodes.findLast((node) => isCurrent(node) && isPageItem(node));

const nameOf = (item?: Element): Note['current'] => item?.getAttribute('href') ?? item;

/** Notes the groups of a bar that is about to fold. */
export function noteGroups(bar: UiNavbar): void {
  const nodes = descendants(bar);
  const current = currentIn(nodes);
  const groups = nodes
    .filter(isGroup)
    .filter(opensInPlace)
    .map((group) => {
      const revealed = isQuiet(group) && contains(group, current);
      return [group, { open: group.open, revealed }] as const;
    });
  notes.set(bar, { groups: new Map(groups), current: nameOf(current) });
}

/** For a bar that starts out folded: a group that is written `open` is not meant to fly out. */
export function closeWrittenGroups(bar: UiNavbar): void {
  const written = [...bar.querySelectorAll('ui-subnav')].filter((group) => group.open);
  for (const group of written) group.open = false;
  // With `remember`, the user may have closed them since.
  const due = bar.remember ? [] : written;
  notes.set(bar, {
    groups: new Map(due.map((group) => [group, { open: true, revealed: false }])),
  });
}

/** Gives a bar that has just unfolded the groups that it had. */
export function restoreGroups(bar: UiNavbar): void {
  const note = notes.get(bar);
  notes.delete(bar);
  if (!note?.groups.size) return;
  updateNow([bar]);
  const nodes = descendants(bar);
  const groups = nodes.filter(isGroup);
  updateNow(groups);
  const hasMovedOn = nameOf(currentIn(nodes)) !== note.current;
  for (const group of groups.filter(opensInPlace)) {
    const was = note.groups.get(group);
    if (!was) continue;
    if (!hasMovedOn) setQuietly(group, was.open);
    // The bar has revealed another item, which takes the place of the one that it revealed before.
    else if (was.open && (bar.multiple || !was.revealed)) setQuietly(group, true);
  }
}
