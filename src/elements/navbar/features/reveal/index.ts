// Opens the groups above a side menu's current item, and scrolls to it, when it is first marked and
// when it changes.
import { isShown } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { ancestors, contains, descendants } from '../../../../core/tree.js';
import { watchItems } from '../../../../menu/content.js';
import { isGroup, opensInPlace, setQuietly, updateNow } from '../../../../menu/groups.js';
import { isCurrent, isPageItem } from '../../../../menu/items.js';
import { parentLinkOf } from '../../../../menu/label.js';
import { scrollToItem, whenShown } from '../../menus/scrolling.js';
import { addFeature } from '../registry.js';

addFeature('reveal', ({ host, view, options, hooks }) => {
  let current: Element | undefined;

  const groupsAbove = (item: Element): Element[] =>
    ancestors(item).filter((box) => contains(host, box) && isGroup(box));
  const scroll = (): void => {
    // Where a group stays closed, its toggle stands for the item.
    const shown = current && [current, ...groupsAbove(current)].find(isShown);
    const box = shown === current ? shown : shown?.shadowRoot?.querySelector('.head');
    if (box) scrollToItem(view, box, 'center');
  };

  const start = (scope: Scope): (() => void) => {
    // A link that is drawn anew is the same item.
    let revealed: string | Element | undefined;
    /** The groups that have been opened for it. They are the user's to close. */
    let opened = new Set<Element>();
    let frame = 0;

    const reveal = (): void => {
      current = descendants(view.menu).findLast(
        (node) => isCurrent(node) && (isPageItem(node) || isGroup(node)),
      );
      if (!current) return;
      const groups = groupsAbove(current).filter(isGroup).reverse();
      const item = current.getAttribute('href') ?? current;
      const isNew = item !== revealed;
      revealed = item;
      // Reading on, from one section to the next, is no reason to undo the user's closing.
      if (isNew && current.ariaCurrent !== 'location') opened.clear();
      updateNow(groups);
      const inPlace = groups.filter(opensInPlace);
      const due = inPlace.filter((group) => !opened.has(group) && parentLinkOf(group) !== current);
      opened = new Set(inPlace);
      for (const group of due) setQuietly(group, true);
      if (!isNew && !due.length) return;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(scroll);
    };
    watchItems(scope, host, (onlyCurrent) => onlyCurrent && reveal());
    whenShown(scope, view, scroll);
    scope.onStop(() => {
      current = undefined;
      cancelAnimationFrame(frame);
    });
    return reveal;
  };
  effect(host, {
    stage: 'reveal',
    when: () => options().vertical && options().reveal === 'current',
    start,
  });
  hooks.showCurrent = scroll;
});
