import { boxOf, isRtl, isShown, setClasses } from '../../core/dom.js';
import { isElement, matches } from '../../core/native.js';
import { unwrap } from '../../menu/items.js';
import { assign, type Child } from './slots.js';
import type { NavbarView } from './view.js';

export interface Fit {
  /** How many of the bar's nodes fit in it: `Infinity` for all, and 0 if not one item does. */
  readonly count: number;
  /** The bar's own width. */
  readonly width: number;
}

// Layout is rounded to a 64th of a pixel, and sums of such widths drift.
const ROUNDING = 0.1;

/** The most nodes, cut before an element, that take no more than `room`. */
function countThatFits(items: Element, nodes: Child[], room: number): number {
  const list = boxOf(items);
  const rtl = isRtl(items);
  let count = 0;
  let last: Element | undefined;
  for (const [index, node] of nodes.entries()) {
    const shown = isElement(node) ? unwrap(node).filter(isShown) : [];
    if (!shown[0]) continue;
    const { left, right } = boxOf(shown[0]);
    if ((rtl ? list.right - right : left - list.left) > room) break;
    // A divider or a heading goes with what follows it.
    if (last && !matches(last, 'hr,h2,h3,h4,h5,h6')) count = index;
    last = shown.at(-1);
  }
  return count;
}

/**
 * Lays the bar out expanded, at its natural width, and reads how much of it fits; all before the
 * next paint. The answer does not depend on the present mode, so it cannot oscillate.
 */
export function measureFit(
  view: NavbarView,
  nodes: Child[],
  spill?: { readonly button?: Element },
): Fit {
  const { bar, row, ruler, menu, items } = view;
  const collapsed = bar.classList.contains('collapsed');
  const menuIsOut = menu.parentNode !== row;
  // Without this, the page would get shorter for a moment and lose its scroll position.
  if (menuIsOut) bar.style.minHeight = `${bar.offsetHeight}px`;
  assign(view.itemSlot, nodes);
  setClasses(bar, { measuring: true, collapsed: false });

  const buttonWidth = spill?.button ? boxOf(spill.button).width : 0;
  const itemsWidth = boxOf(items).width;
  const natural = boxOf(row).width + (menuIsOut ? boxOf(menu).width : 0);
  // Where the host is sized by its content, it now asks for this width in every mode.
  const untransformed = row.offsetWidth + (menuIsOut ? menu.offsetWidth : 0);
  ruler.style.setProperty('--_natural', `${untransformed + 1}px`);

  const spare = boxOf(ruler).width - natural + ROUNDING;
  const count =
    spare >= 0
      ? Infinity
      : spill
        ? countThatFits(items, nodes, itemsWidth + spare - buttonWidth)
        : 0;
  const width = parseFloat(getComputedStyle(bar).width);

  setClasses(bar, { measuring: false, collapsed });
  bar.style.minHeight = '';
  return { count, width };
}
