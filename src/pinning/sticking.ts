import { boxOf, pageOf } from '../core/dom.js';
import { ancestors, isWrapper } from '../core/tree.js';
import { warn } from '../core/warn.js';
import type { UiNavbar } from '../elements/navbar/navbar.js';
import { canScroll, scrollContainersOf } from '../core/scrolling.js';

/** The box that a sticky element sticks within. */
export const parentBoxOf = (host: Element): Element =>
  ancestors(host).find((box) => !isWrapper(box))!;

export const isPinnedBox = (box: Element): boolean =>
  /fixed|sticky/.test(getComputedStyle(box).position);

const describe = ({ localName, id, className }: Element): string =>
  `<${localName}${id ? ` id="${id}"` : className && ` class="${className}"`}>`;

/** What a sticky bar sticks in. If the page keeps it from sticking: nothing, and a warning. */
export function scrollerOfSticky(host: UiNavbar): Element | undefined {
  const { body, readyState } = host.ownerDocument;
  const page = pageOf(host);
  const parent = parentBoxOf(host);
  const containers = scrollContainersOf(host);
  const [container] = containers;
  // A box that the page pins carries the bar along, whatever lies between them.
  if (ancestors(host).some(isPinnedBox)) return containers.find(canScroll) ?? page;

  const { paddingTop, paddingBottom } = getComputedStyle(parent);
  const room = parent.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  const { height } = boxOf(host);
  // A parent that is all there is to the page, such as an app's root, has yet to be filled.
  const hasNeighbours = boxOf(parent).height + 1 < (container?.scrollHeight ?? boxOf(body).height);

  let fault = '';
  if (container && !canScroll(container) && canScroll(page)) {
    fault = `the overflow of ${describe(container)}; use "overflow: clip" there`;
  } else if (room < height + 1 && hasNeighbours && parent !== container) {
    fault = `its parent ${describe(parent)}, which is no taller; move it out, or make it "fixed"`;
  }
  if (!fault) return container ?? page;
  // A side menu's column stacks on a phone; the page is not at fault for that.
  if (readyState !== 'loading' && height && !host.vertical) {
    warn(`<ui-navbar position="sticky"> cannot stick, because of ${fault}.`);
  }
  return undefined;
}
