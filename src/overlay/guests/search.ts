// Finds the boxes that float over a page. It judges none of them.
import { isOurs } from '../../core/define.js';
import { boxOf, documentOf, pageScrollerOf } from '../../core/dom.js';
import { matches, native } from '../../core/native.js';
import {
  ancestors,
  childListOf,
  closest,
  contains,
  descendants,
  namedBy,
  rootOf,
} from '../../core/tree.js';

/** The outermost painted box of something that floats: a list, a dialog, a backdrop. */
export interface FloatingBox {
  readonly node: Element;
  /** The positioned box that it moves with: itself or an ancestor. */
  readonly root: Element;
}

// These bound a search, so that it costs no more on a larger page.
const MOST_VISITED = 150;
// Of a long list of children, popups are among the first or the last.
const CHILDREN_AT_EACH_END = 15;

export const MARK = '.nv-guest';
export const POPUP_ROLES =
  'dialog,[popover],[role*=dialog],[role=menu],[role=listbox],[role=tooltip]';
const PAINTED_BY_ITSELF = 'dialog,iframe,img,video,canvas,input,select,textarea';
const NAMING = ['aria-controls', 'aria-owns', 'aria-describedby', 'popovertarget', 'commandfor'];

/** An element and its ancestors, short of those that hold the menu. */
export function lineageOf(node: Element, menu: Element): Element[] {
  const shared = [menu, ...ancestors(menu)];
  return [node, ...ancestors(node)].filter((box) => !shared.includes(box) && !isOurs(box));
}

/** The alpha of a computed colour. */
export const alphaOf = (color: string): number =>
  Number(/(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(color)?.[1] ?? 1);

export function fillsView(node: Element): boolean {
  const { width, height } = boxOf(node);
  const { clientWidth, clientHeight } = pageScrollerOf(node);
  return width > clientWidth * 0.9 && height > clientHeight * 0.9;
}

/** A box that is placed within a part of the page, as a slide is, floats only on evidence. */
function floats(node: Element, menu: Element, hasEvidence: boolean): boolean {
  const { position } = getComputedStyle(node);
  if (position === 'static' || isOurs(node) || contains(node, menu)) return false;
  if (position === 'fixed' || closest(node, MARK)) return true;
  if (position !== 'absolute') return false;
  const { offsetParent } = node as HTMLElement;
  return hasEvidence || contains(menu, node) || !offsetParent || contains(offsetParent, menu);
}

const hasOwnText = (node: Element): boolean =>
  [...native(node, 'childNodes')].some((child) => child.nodeType === 3 && child.nodeValue!.trim());

const isPainted = (node: Element, style: CSSStyleDeclaration): boolean =>
  alphaOf(style.backgroundColor) > 0 ||
  style.backgroundImage !== 'none' ||
  matches(node, PAINTED_BY_ITSELF) ||
  hasOwnText(node);

function outerChildren(node: Element): Element[] {
  const children = childListOf(node);
  const count = Math.min(children.length, 2 * CHILDREN_AT_EACH_END);
  const skipped = children.length - count;
  return Array.from(
    { length: count },
    (_, index) => children[index < CHILDREN_AT_EACH_END ? index : index + skipped]!,
  );
}

/** The floating boxes that hold a node, or are near the top of its tree. */
export function boxesAt(start: Element, menu: Element, hasEvidence = false): FloatingBox[] {
  const roots = lineageOf(start, menu).filter((box) => floats(box, menu, hasEvidence));
  const queue: [Element, Element?][] = [[roots.at(-1) ?? start, roots.at(-1)]];
  // A popup may be inside another floating box, whose paint would end the search.
  if (hasEvidence && roots.length > 1) queue.push([roots[0]!, roots[0]]);
  const found: FloatingBox[] = [];
  for (const [node, outer] of queue) {
    const style = getComputedStyle(node);
    if (style.display === 'none') continue;
    const root = outer ?? (floats(node, menu, hasEvidence) ? node : undefined);
    if (root && isPainted(node, style)) {
      found.push({ node, root });
      // A backdrop may hold its dialog.
      if (!fillsView(node)) continue;
    }
    if (queue.length > MOST_VISITED || matches(node, 'a,button,svg')) continue;
    for (const child of outerChildren(node)) queue.push([child, root]);
  }
  return found;
}

/** What the controls in a menu name. */
export const namedIn = (menu: Element): Element[] =>
  descendants(menu)
    .filter((node) => matches(node, `[${NAMING.join('],[')}]`) && !isOurs(node))
    .flatMap((control) => NAMING.flatMap((attribute) => namedBy(control, attribute)))
    .filter((named) => !contains(named, menu));

/** The document, and the page's shadow roots around a menu. */
export const rootsAround = (menu: Element): Set<Document | ShadowRoot> =>
  new Set(
    ancestors(menu)
      .filter((node) => !isOurs(node))
      .map(rootOf),
  );

/** The page's elements that match a selector, in any of those. */
export const findAround = (menu: Element, selector: string): Element[] =>
  [...rootsAround(menu)].flatMap((root) => [...root.querySelectorAll(selector)]);

/** The rendered elements that say that they are popups, wherever they are. */
export const declaredPopups = (menu: Element): Element[] =>
  findAround(menu, `${MARK},${POPUP_ROLES}`).filter(
    (node) => node.checkVisibility() || matches(node, MARK),
  );

/** The page's topmost elements at nine points of a box, however deep in the tree they are. */
export function elementsUnder(box: Element): Element[] {
  const { x, y, width, height } = boxOf(box);
  const shares = [1 / 6, 1 / 2, 5 / 6];
  return shares.flatMap((across) =>
    shares.flatMap(
      (down) =>
        documentOf(box)
          .elementsFromPoint(x + width * across, y + height * down)
          .find((hit) => !contains(box, hit) && !contains(hit, box)) ?? [],
    ),
  );
}
