import type { Scope } from '../../../core/effect.js';
import type { UiToggleEvent } from '../../../core/events.js';
import type { Store } from '../../../core/storage.js';
import { ancestors, contains, descendants } from '../../../core/tree.js';
import { normalize } from '../../../core/values.js';
import { contextOf } from '../../../menu/context.js';
import { isGroup, isQuiet, opensInPlace, setQuietly } from '../../../menu/groups.js';
import { groupLabelOf } from '../../../menu/label.js';
import type { Bar } from '../features.js';
import type { Toggleable } from '../../../overlay/toggling.js';
import type { UiNavbar } from '../navbar.js';

/** Stores which groups are open. Returns a function that restores those that it has not yet seen. */
export function rememberGroups(
  scope: Scope,
  { host, view }: Bar<UiNavbar>,
  store: Store,
): () => void {
  const nameOf = (group: Element): string =>
    group.id
      ? `#${group.id}`
      : [group, ...ancestors(group)]
          .filter((box) => isGroup(box) && contains(host, box))
          .map((box) => `/${groupLabelOf(box).replace(/[%/]/g, encodeURIComponent)}`)
          .reverse()
          .join('');

  let restored = new Set<Element>();
  let restoring = false;
  const save = ({ target, detail }: UiToggleEvent): void => {
    const group = target as Toggleable;
    const context = contextOf(group);
    if (restoring || !restored.has(group) || context?.opens !== 'in-place') return;
    // Revealing closes no sibling, so a menu of one group at a time would end with all of them open.
    if (!context.multiple && isQuiet(group)) return;
    store.update(({ groups }) => ({ groups: { ...groups, [nameOf(group)]: detail.open } }));
  };

  return () => {
    const inPlace = descendants(view.menu).filter(isGroup).filter(opensInPlace);
    const unseen = inPlace.filter((group) => !restored.has(group));
    restored = new Set(inPlace);
    const stored = unseen.length ? store.read().groups : undefined;
    restoring = true;
    for (const group of unseen) {
      // On the group itself, as the event stays in its tree, and forwarded groups are in another.
      scope.listen(group, 'ui-toggle', save);
      const open = stored?.[nameOf(group)];
      const isRevealed = normalize(host.reveal) !== 'none' && group.matches(':state(current)');
      if (open === true || (open === false && !isRevealed)) setQuietly(group, open);
    }
    restoring = false;
  };
}
