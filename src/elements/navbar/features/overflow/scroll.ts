import { boxOf, element, isRtl, setClasses } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { matches } from '../../../../core/native.js';
import { descendants } from '../../../../core/tree.js';
import { watchItems } from '../../../../menu/content.js';
import { isCurrent, stopsOf } from '../../../../menu/items.js';
import type { Bar } from '../registry.js';

/** For `overflow="scroll"`: shows where there is more, and brings the current item into view. */
export function scrollingRow(scope: Scope, { host, view: { menu, items } }: Bar): () => void {
  // The arrows are for a mouse; keyboards and screen readers scroll by moving focus.
  const arrow = (className: string, forward: number): HTMLElement => {
    const node = element('span', `arrow ${className}`, element('span', 'chevron'));
    scope.listen(node, 'click', () => {
      const left = (isRtl(items) ? -forward : forward) * items.clientWidth * 0.7;
      items.scrollBy({ left, behavior: 'smooth' });
    });
    scope.onStop(() => {
      node.remove();
    });
    return node;
  };
  items.before(arrow('back', -1));
  items.after(arrow('forward', 1));

  const showHints = (): void => {
    const passed = Math.abs(items.scrollLeft);
    const ahead = items.scrollWidth - items.clientWidth - passed;
    setClasses(menu, { 'more-before': passed > 1, 'more-after': ahead > 1 });
  };
  const center = (item: Element): void => {
    const [box, list] = [boxOf(item), boxOf(items)];
    items.scrollLeft += (box.left + box.right - list.left - list.right) / 2;
  };

  // Centring again for anything but a new item or width would undo the user's own scrolling.
  let centered: Element | undefined;
  let [width, contentWidth, position] = [0, 0, 0];
  const showCurrent = (): void => {
    const current = descendants(items).find(
      (node) => isCurrent(node) || matches(node, ':state(current)'),
    );
    // A late font or item may push it aside, which matters only until the user has scrolled.
    const isPushed = contentWidth !== items.scrollWidth && position === items.scrollLeft;
    if (current && (current !== centered || width !== items.clientWidth || isPushed)) {
      center(current);
      position = items.scrollLeft;
    }
    [centered, width, contentWidth] = [current, items.clientWidth, items.scrollWidth];
    showHints();
  };

  scope.listen(items, 'scroll', showHints);
  // Browsers leave a focused item half out of view, where the fade would hide its ring.
  scope.listen(items, 'focusin', (event) => {
    const item = event.composedPath()[0] as HTMLElement;
    if (matches(item, ':focus-visible') && stopsOf(items).includes(item)) center(item);
  });
  watchItems(scope, host, (onlyCurrent) => {
    // Subnavs learn of their current item from observers that may run after this one.
    if (onlyCurrent) queueMicrotask(showCurrent);
  });
  scope.onStop(() => {
    setClasses(menu, { 'more-before': false, 'more-after': false });
  });
  return showCurrent;
}
