import type { Scope } from '../../../../core/effect.js';
import { watchItems } from '../../../../menu/content.js';
import { closeSubnavsIn, setQuietly, updateNow } from '../../../../menu/groups.js';
import { contextOf } from '../../../../menu/context.js';
import { scrollToItem } from '../../menus/scrolling.js';
import { currentItemOf, groupsAbove } from '../current-item.js';
import type { Bar } from '../registry.js';

/** For `reveal="drill"`: shows the level of the current item, now and when another item is current. */
export function drillToCurrent(scope: Scope, bar: Bar): () => void {
  // A link that is drawn anew is the same item.
  let revealed: string | Element | undefined;
  const drill = (): void => {
    const current = currentItemOf(bar);
    const item = current?.getAttribute('href') ?? current;
    if (!current || item === revealed) return;
    revealed = item;
    const groups = groupsAbove(bar, current);
    closeSubnavsIn(bar.view.menu, groups);
    updateNow(groups);
    for (const group of groups)
      if (contextOf(group)?.opens === 'drilldown') setQuietly(group, true);
    scrollToItem(bar.view, current, 'center');
  };
  watchItems(scope, bar.host, (onlyCurrent) => onlyCurrent && drill());
  return drill;
}
