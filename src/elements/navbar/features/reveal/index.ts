// Opens the groups above a side menu's current item, and scrolls to it, when it is first marked and
// when it changes.
import { isShown } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { focusedElement } from '../../../../core/focus.js';
import { contains } from '../../../../core/tree.js';
import { watchItems } from '../../../../menu/content.js';
import { isQuiet, opensInPlace, setQuietly, updateNow } from '../../../../menu/groups.js';
import { parentLinkOf } from '../../../../menu/label.js';
import type { Toggleable } from '../../../../overlay/toggling.js';
import { scrollToItem, whenShown } from '../../menus/scrolling.js';
import { noteClicks } from '../clicked-link.js';
import { currentItemOf, groupsAbove } from '../current-item.js';
import { addFeature } from '../registry.js';

addFeature('reveal', (bar) => {
  const { host, view, options, hooks } = bar;
  let current: Element | undefined;

  const scroll = (): void => {
    // Where a group stays closed, its toggle stands for the item.
    const shown = current && [...groupsAbove(bar, current), current].findLast(isShown);
    const box = shown === current ? shown : shown?.shadowRoot?.querySelector('.head');
    if (box) scrollToItem(view, box, 'center');
  };

  const start = (scope: Scope): (() => void) => {
    // A link that is drawn anew is the same item.
    let revealed: string | Element | undefined;
    /** The groups that have been opened for it. They are the user's to close. */
    let opened = new Set<Element>();
    /** Those that it has opened for any item, and has not closed again. */
    const shown = new Set<Toggleable>();
    let frame = 0;

    const reveal = (): void => {
      current = currentItemOf(bar);
      if (!current) return;
      const groups = groupsAbove(bar, current);
      const item = current.getAttribute('href') ?? current;
      const isNew = item !== revealed;
      revealed = item;
      // Reading on, from one section to the next, is no reason to undo the user's closing.
      if (isNew && current.ariaCurrent !== 'location') opened.clear();
      updateNow(groups);
      const inPlace = groups.filter(opensInPlace);
      const due = inPlace.filter((group) => !opened.has(group) && parentLinkOf(group) !== current);
      opened = new Set(inPlace);
      for (const group of shown) {
        if (options().multiple || opened.has(group) || contains(group, focusedElement(host)))
          continue;
        shown.delete(group);
        if (isQuiet(group)) setQuietly(group, false);
      }
      for (const group of due) {
        if (!group.open) shown.add(group);
        setQuietly(group, true);
      }
      if (!isNew && !due.length) return;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(scroll);
    };
    watchItems(scope, host, (onlyCurrent) => onlyCurrent && reveal());
    noteClicks(scope, bar);
    whenShown(scope, view, scroll);
    scope.onStop(() => {
      current = undefined;
      cancelAnimationFrame(frame);
    });
    return reveal;
  };
  effect(host, {
    stage: 'reveal',
    when: () => options().vertical && options().reveal !== 'none',
    start,
  });
  hooks.showCurrent = scroll;
});
