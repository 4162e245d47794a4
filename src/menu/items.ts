import type { Scope } from '../core/effect.js';
import { isTabStop } from '../core/focus.js';
import { matches } from '../core/native.js';
import {
  childrenOf,
  closest,
  descendants,
  findUpward,
  hostOf,
  isWrapper,
  parentOf,
  pathOf,
} from '../core/tree.js';
import { BUTTON_FORM, CONTROL, CURRENT, POPUP } from '../generated/children.js';
import { menus } from './context.js';

/** Whether a node is part of the shadow tree of a bar or subnav, rather than the page's. */
const isMenuPart = (node: Element): boolean => menus.has(hostOf(node)!);

/** Whether a link or button is an item or a toggle, rather than a part of some other content. */
export function isItem(node: Element): boolean {
  const holder =
    matches(node, CONTROL) &&
    findUpward(parentOf(node), (box) => isMenuPart(box) || matches(box, `${POPUP},.nv-plain`));
  if (!holder || !isMenuPart(holder)) return false;
  const isInForm = matches(node, `${BUTTON_FORM}>*`);
  const isLink = node.localName === 'a';
  if (isLink && matches(holder, '[name=brand]')) return true;
  if ((isLink || isInForm) && closest(holder, ':state(_mega)')) return true;
  const parent = parentOf(isInForm ? parentOf(node)! : node);
  return findUpward(parent, (box) => box === holder || !isWrapper(box)) === holder;
}

/** The nodes that a wrapper or slot stands for, or else the node itself. `kept` stays whole. */
export const unwrapExcept = (node: Element, kept: string): Element[] =>
  !matches(node, kept) && isWrapper(node)
    ? childrenOf(node).flatMap((child) => unwrapExcept(child, kept))
    : [node];

const NEVER_A_WRAPPER = `${CONTROL},hr,ui-subnav`;

/** The same, for the children of a menu. */
export const unwrap = (node: Element): Element[] => unwrapExcept(node, NEVER_A_WRAPPER);

export const isCurrent = (node: Element): boolean => matches(node, CURRENT);

/** The items and toggles that arrow keys move between in a bar or a floating panel. */
export const stopsOf = (list: Element): HTMLElement[] =>
  descendants(list)
    .filter(isTabStop)
    .filter(
      (node) =>
        isItem(node) &&
        findUpward(parentOf(node), (box) => box === list || matches(box, ':popover-open')) === list,
    );

/** Keeps clicks on `aria-disabled` items from the browser and from the page's handlers alike. */
export function stopDisabledItems(scope: Scope, host: Element): void {
  const stop = (event: Event): void => {
    if (pathOf(event).some((node) => matches(node, '[aria-disabled=true i]') && isItem(node))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  for (const type of ['click', 'auxclick']) scope.capture(host, type, stop);
}

/** Whether a node is an item that the page wrote, rather than a toggle. */
export const isPageItem = (node: Element): boolean => isItem(node) && !isMenuPart(node);
