// Scrolls a menu, and never the page.
import { boxOf } from '../../../core/dom.js';
import type { Scope } from '../../../core/effect.js';
import { focusedElement } from '../../../core/focus.js';
import { matches } from '../../../core/native.js';
import { watchSizes } from '../../../core/resize.js';
import { canScroll, scrollContainersOf } from '../../../core/scrolling.js';
import { contains } from '../../../core/tree.js';
import type { NavbarView } from '../view/view.js';

/** The box that scrolls a column of items. One that is much wider holds the page's content too. */
export function scrollerOf({ items }: NavbarView): Element | undefined {
  const scroller = scrollContainersOf(items).find(canScroll);
  const isOwn =
    scroller && (matches(scroller, '[part~=menu]') || scroller.clientWidth < 2 * items.clientWidth);
  return isOwn ? scroller : undefined;
}

/** Brings an item into view between the menu's header and footer: just so, or to the middle. */
export function scrollToItem(view: NavbarView, item: Element, block: 'nearest' | 'center'): void {
  const scroller = scrollerOf(view);
  if (!scroller) return;
  const start = boxOf(scroller).top + scroller.clientTop;
  const top = start + view.menuHeader.offsetHeight;
  const bottom = start + scroller.clientHeight - view.menuFooter.offsetHeight;
  const own = boxOf(item);
  const [above, below] = [own.top - top, own.bottom - bottom];
  if (above >= 0 && below <= 0) return;
  const nearest = above < 0 ? above : below;
  scroller.scrollBy({
    top: block === 'center' ? (above + below) / 2 : nearest,
    behavior: 'instant',
  });
}

/** The browser takes an item under the menu's header or footer to be in view. */
export function keepFocusClear(view: NavbarView): void {
  const { items, end, menuHeader, menuFooter } = view;
  const focused = focusedElement(items);
  if ((menuHeader.hidden && menuFooter.hidden) || !focused?.matches(':focus-visible')) return;
  if (contains(items, focused) || contains(end, focused)) scrollToItem(view, focused, 'nearest');
}

/** Calls `onShown` before each paint in which a menu's items have come into the layout. */
export function whenShown(scope: Scope, { items }: NavbarView, onShown: () => void): void {
  let wasShown = false;
  watchSizes(scope, () => {
    const isShown = items.offsetWidth > 0;
    if (isShown && !wasShown) onShown();
    wasShown = isShown;
  })([items]);
}
