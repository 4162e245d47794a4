import { boxOf, isRtl, isShown, ROUNDING, setClasses } from '../../../core/dom.js';
import { isElement, matches } from '../../../core/native.js';
import { HEADING } from '../../../generated/children.js';
import { unwrap } from '../../../menu/items.js';
import type { Child } from '../../../menu/slots.js';
import type { Arrangement, Widths } from './arrangement.js';
import { runsThatStay } from './runs.js';
import type { NavbarView } from '../view/view.js';

export interface Fit {
  /** The nodes that do not fit in the bar. Where they have nowhere to go, that is none or all. */
  readonly overflowing: Child[];
  /** Whether there is room for everything, or else for some items beside those that overflow. */
  readonly fits: boolean;
  /** The bar's own width. */
  readonly width: number;
  /** Its box on screen. */
  readonly box: DOMRect;
}

interface FitOptions {
  readonly arrangement: Arrangement;
  /** Set if the items that do not fit have somewhere to go, with the button that stands for them. */
  readonly overflow?: { readonly button?: Element };
}

/** Between two items. */
const GAP = 2;
const KEPT = '.nv-keep,form:has(>.nv-keep)';

/** The nodes that must leave for the rest to take no more than `room`. */
function nodesThatOverflow(items: Element, nodes: Child[], room: number): Child[] {
  const list = boxOf(items);
  const rtl = isRtl(items);
  const starts: { index: number; offset: number; keep: boolean }[] = [];
  let last: Element | undefined;
  for (const [index, node] of nodes.entries()) {
    const shown = isElement(node) ? unwrap(node).filter(isShown) : [];
    if (!shown[0]) continue;
    const { left, right } = boxOf(shown[0]);
    if (!last) starts.push({ index: 0, offset: 0, keep: false });
    // A divider or a heading goes with what follows it.
    else if (!matches(last, `hr,${HEADING}`)) {
      starts.push({ index, offset: rtl ? list.right - right : left - list.left, keep: false });
    }
    starts.at(-1)!.keep ||= [node as Element, ...shown].some((box) => matches(box, KEPT));
    last = shown.at(-1);
  }
  const runs = starts.map(({ index, offset, keep }, run) => {
    const next = starts[run + 1];
    const end = next?.offset ?? list.width + GAP;
    return { keep, width: end - offset, nodes: nodes.slice(index, next?.index) };
  });
  const staying = runsThatStay(runs, room);
  return staying.size ? runs.flatMap((run) => (staying.has(run) ? [] : run.nodes)) : nodes;
}

/** While the bar is measured, its parts are in one line, whatever their order. */
function measureParts({ row, brand, search, menu, items }: NavbarView): Widths {
  const scale = boxOf(row).width / row.offsetWidth || 1;
  const around = (box: Element, edge: string): number => {
    const style = getComputedStyle(box);
    const sides = ['left', 'right'].map((side) =>
      parseFloat(style.getPropertyValue(`${edge}-${side}`)),
    );
    return (sides[0]! + sides[1]!) * scale;
  };
  const outside = (box: Element): number => (row.contains(box) ? 0 : boxOf(box).width);
  const whole = boxOf(row).width + outside(menu) + outside(search);
  const padding = around(row, 'padding');
  const brandWidth = brand.hidden ? 0 : boxOf(brand).width + around(brand, 'margin');
  const itemsWidth = boxOf(items).width;
  return {
    padding,
    brand: brandWidth,
    items: itemsWidth,
    side: whole - padding - brandWidth - itemsWidth,
  };
}

function readFit(view: NavbarView, nodes: Child[], { arrangement, overflow }: FitOptions): Fit {
  const { bar, row, ruler, items } = view;
  const buttonWidth = overflow?.button ? boxOf(overflow.button).width : 0;
  const widths = measureParts(view);
  const natural = arrangement.needs(widths);
  // Where the host is sized by its content, it now asks for this width in every mode.
  const scale = row.offsetWidth / boxOf(row).width || 1;
  ruler.style.setProperty('--_natural', `${Math.ceil(natural * scale) + 1}px`);

  const available = boxOf(ruler).width + ROUNDING;
  const hasRoom = natural <= available;
  let overflowing = hasRoom ? [] : nodes;
  if (overflow && !hasRoom) {
    overflowing = nodesThatOverflow(
      items,
      nodes,
      arrangement.room(widths, available) - buttonWidth,
    );
  }
  const width = parseFloat(getComputedStyle(bar).width);
  return {
    overflowing,
    fits: hasRoom || overflowing.length < nodes.length,
    width,
    box: boxOf(bar),
  };
}

/**
 * Lays the bar out expanded, at its natural width, and reads how much of it fits; all before the
 * next paint. The answer does not depend on the present mode, so it cannot oscillate. A bar that
 * is not shown gives none.
 */
export function measureFit(view: NavbarView, nodes: Child[], options: FitOptions): Fit | undefined {
  const { bar } = view;
  const collapsed = bar.classList.contains('collapsed');
  // Without this, the page would get shorter for a moment and lose its scroll position.
  if (bar.querySelector(':scope>:is(.menu,.search)')) bar.style.minHeight = `${bar.offsetHeight}px`;
  view.itemList.show(nodes);
  setClasses(bar, { measuring: true, collapsed: false });
  const fit = isShown(bar) ? readFit(view, nodes, options) : undefined;
  setClasses(bar, { measuring: false, collapsed });
  bar.style.minHeight = '';
  return fit;
}
