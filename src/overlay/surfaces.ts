// Finds what floats over a page. Every search is bounded, so none costs more on a larger page.
import { isOurs } from '../core/define.js';
import { boxOf, pageOf } from '../core/dom.js';
import { matches, native } from '../core/native.js';
import { ancestors, childListOf, contains } from '../core/tree.js';

/** The outermost box that is drawn of something that floats: a list, a dialog, a backdrop. */
export interface Surface {
  readonly node: Element;
  /** The positioned box that carries it. */
  readonly carrier: Element;
  /** False for a clear sheet over the whole view, which only catches the pointer. */
  readonly painted: boolean;
}

const MOST_VISITED = 150;
// Of a long list of children, popups are among the first or the last.
const CHILDREN_AT_EACH_END = 15;
// Anything smaller is an ornament, such as a badge or a spinner.
const LEAST_SIZE = 16;

export const POPUP_ROLES =
  'dialog,[popover],[role*=dialog],[role=menu],[role=listbox],[role=tooltip]';
const NEVER_A_POPUP =
  'a,button,svg,script,style,:is([role=status],[role=alert],[aria-live]):not([aria-live=off],[role*=dialog])';
const DRAWN_BY_ITSELF = 'dialog,iframe,img,video,canvas,input,select,textarea';

/** Whether a box is placed against something around the menu, or is a popup inside it. */
function floats(node: Element, menu: Element): boolean {
  const { position } = getComputedStyle(node);
  if (!/fixed|absolute/.test(position) || isOurs(node) || contains(node, menu)) return false;
  if (position === 'fixed' || contains(menu, node) || matches(node, POPUP_ROLES)) return true;
  const { offsetParent } = node as HTMLElement;
  return !offsetParent || contains(offsetParent, menu);
}

const hasOwnText = (node: Element): boolean =>
  [...native(node, 'childNodes')].some((child) => child.nodeType === 3 && child.nodeValue!.trim());

const isPainted = (node: Element, style: CSSStyleDeclaration): boolean =>
  !/^rgba\(.*, 0\)$|\/ 0\)$/.test(style.backgroundColor) ||
  style.backgroundImage !== 'none' ||
  matches(node, DRAWN_BY_ITSELF) ||
  hasOwnText(node);

export function fillsView(node: Element): boolean {
  const { width, height } = boxOf(node);
  const { clientWidth, clientHeight } = pageOf(node);
  return width > clientWidth * 0.9 && height > clientHeight * 0.9;
}

function outerChildren(node: Element): Element[] {
  const children = childListOf(node);
  const count = Math.min(children.length, 2 * CHILDREN_AT_EACH_END);
  const skipped = children.length - count;
  return Array.from(
    { length: count },
    (_, index) => children[index < CHILDREN_AT_EACH_END ? index : index + skipped]!,
  );
}

/** The surfaces that hold a node or are near the top of its tree, as seen from a menu. */
export function surfacesAt(start: Element, menu: Element): Surface[] {
  const around = ancestors(start).findLast((box) => floats(box, menu));
  const queue: [Element, Element?][] = [[around ?? start]];
  const found: Surface[] = [];
  for (const [node, outer] of queue) {
    if (matches(node, NEVER_A_POPUP)) continue;
    const style = getComputedStyle(node);
    if (style.display === 'none') continue;
    const carrier = outer ?? (floats(node, menu) ? node : undefined);
    if (carrier && isPainted(node, style)) {
      found.push({ node, carrier, painted: true });
      continue;
    }
    if (carrier && style.pointerEvents !== 'none' && fillsView(node)) {
      found.push({ node, carrier, painted: false });
    }
    if (queue.length > MOST_VISITED) continue;
    for (const child of outerChildren(node)) queue.push([child, carrier]);
  }
  return found;
}

/** Whether a node is in a surface, or is the wrapper around it that takes focus in its place. */
export function isPartOf({ carrier }: Surface, node: Element): boolean {
  return contains(carrier, node) || (contains(node, carrier) && boxOf(node).height < LEAST_SIZE);
}

/** Whether a surface stays within a box in the menu, as a field's floating label or a thumb does. */
function isPartOfContent({ node, carrier }: Surface, menu: Element): boolean {
  const { offsetParent } = carrier as HTMLElement;
  if (!offsetParent || !contains(menu, offsetParent) || matches(node, POPUP_ROLES)) return false;
  const [inner, outer] = [boxOf(node), boxOf(offsetParent)];
  const fitsAcross = inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
  return fitsAcross && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

/** Whether a surface can be seen floating now, or is fading in or out. */
export function isOnScreen(surface: Surface, menu: Element): boolean {
  const { node, carrier } = surface;
  const { left, top, right, bottom, width, height } = boxOf(node);
  const { clientWidth, clientHeight } = pageOf(node);
  const inView = right > 0 && bottom > 0 && left < clientWidth && top < clientHeight;
  if (!inView || Math.min(width, height) < LEAST_SIZE || isPartOfContent(surface, menu))
    return false;
  const opacityProperty = ![node, carrier].some((box) => box.getAnimations().length);
  return node.checkVisibility({ visibilityProperty: true, opacityProperty });
}

/** Whether two elements overlap, or are as close as a popup is to what opened it. */
export function areClose(a: Element, b: Element, gap = 32): boolean {
  const [one, other] = [boxOf(a), boxOf(b)];
  const across = Math.max(one.left - other.right, other.left - one.right);
  return Math.max(across, one.top - other.bottom, other.top - one.bottom) < gap;
}
