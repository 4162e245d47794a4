import { bodyOf, boxOf, isPinnedBox, pageScrollerOf } from '../core/dom.js';
import { native } from '../core/native.js';
import { canScroll, scrollContainersOf } from '../core/scrolling.js';
import { ancestors, isWrapper } from '../core/tree.js';
import { warn } from '../core/warn.js';

/** The box that a sticky element sticks within. */
export const parentBoxOf = (host: Element): Element =>
  ancestors(host).find((box) => !isWrapper(box))!;

/** The box within which a pinned box stays in view: that of the outermost sticky box that carries it. */
export function rangeOf(box: Element, scroller?: Element): Element | undefined {
  const around = [box, ...ancestors(box)];
  const pinnedAncestor = around.slice(0, around.indexOf(scroller!)).findLast(isPinnedBox);
  return pinnedAncestor && getComputedStyle(pinnedAncestor).position === 'sticky'
    ? parentBoxOf(pinnedAncestor)
    : undefined;
}

function describe(box: Element): string {
  const name = ['id', 'class'].find((attribute) => box.getAttribute(attribute));
  return `<${native(box, 'localName')}${name ? ` ${name}="${box.getAttribute(name)!}"` : ''}>`;
}

/** What a sticky bar sticks in. If the page keeps it from sticking: nothing, and if `warns`, a warning. */
export function scrollerOfSticky(host: Element, warns: boolean): Element | undefined {
  const { readyState } = host.ownerDocument;
  const page = pageScrollerOf(host);
  const parent = parentBoxOf(host);
  const containers = scrollContainersOf(host);
  const [container] = containers;
  // A box that the page pins carries the bar along, whatever lies between them.
  if (ancestors(host).some(isPinnedBox)) return containers.find(canScroll) ?? page;

  const { paddingTop, paddingBottom } = getComputedStyle(parent);
  const room = parent.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  const { height } = boxOf(host);
  // A parent that is all there is to the page, such as an app's root, has yet to be filled.
  const hasNeighbours =
    boxOf(parent).height + 1 < (container?.scrollHeight ?? boxOf(bodyOf(host)).height);

  let fault = '';
  if (container && !canScroll(container) && canScroll(page)) {
    fault = `the overflow of ${describe(container)}; use "overflow: clip" there`;
  } else if (room < height + 1 && hasNeighbours && parent !== container) {
    fault = `its parent ${describe(parent)}, which is no taller; move it out, or make it "fixed"`;
  }
  if (!fault) return container ?? page;
  if (readyState !== 'loading' && height && warns) {
    warn(`<ui-navbar position="sticky"> cannot stick, because of ${fault}.`);
  }
  return undefined;
}
