import type { Scope } from '../../../../core/effect.js';
import { onResume, type Store } from '../../../../core/storage.js';
import { ancestors, contains, descendants } from '../../../../core/tree.js';
import { normalize } from '../../../../core/values.js';
import { contextOf } from '../../../../menu/context.js';
import { isGroup, isQuiet, opensInPlace, setQuietly, updateNow } from '../../../../menu/groups.js';
import { groupLabelOf } from '../../../../menu/label.js';
import type { Bar } from '../registry.js';
import type { Toggleable } from '../../../../overlay/toggling.js';
import type { UiNavbar } from '../../navbar.js';

/** Stores which groups are open. Returns a function that restores those that it has not yet seen. */
export function rememberGroups(
  scope: Scope,
  { host, view, hooks }: Bar<UiNavbar>,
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

  let restored = new Set<Toggleable>();
  let restoring = false;
  const save = (group: Toggleable): void => {
    if (hooks.isSearching) return;
    const context = contextOf(group);
    if (restoring || !restored.has(group) || context?.opens !== 'in-place') return;
    // Revealing closes no sibling, so a menu of one group at a time would end with all of them open.
    if (!context.multiple && isQuiet(group)) return;
    store.update(({ groups }) => ({ groups: { ...groups, [nameOf(group)]: group.open } }));
  };
  const onToggle = ({ target }: Event): void => save(target as Toggleable);
  const isRevealed = (group: Element): boolean =>
    normalize(host.reveal) !== 'none' && group.matches(':state(current)');

  const restore = (groups: Toggleable[]): void => {
    const stored = groups.length ? store.read().groups : undefined;
    restoring = true;
    for (const group of groups) {
      const open = stored?.[nameOf(group)];
      if (open === true || (open === false && !isRevealed(group))) setQuietly(group, open);
    }
    restoring = false;
  };
  onResume(scope, host, () => {
    if (hooks.isSearching) return;
    restore([...restored]);
    // A fresh load would have stored these as it revealed them.
    for (const group of restored) if (isQuiet(group) && isRevealed(group)) save(group);
  });

  return () => {
    if (hooks.isSearching) return;
    const groups = descendants(view.menu).filter(isGroup);
    updateNow(groups);
    const inPlace = groups.filter(opensInPlace);
    const unseen = inPlace.filter((group) => !restored.has(group));
    restored = new Set(inPlace);
    // On the group itself, as the event stays in its tree, and forwarded groups are in another.
    for (const group of unseen) scope.listen(group, 'ui-toggle', onToggle);
    restore(unseen);
  };
}
