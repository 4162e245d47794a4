import type { Scope } from '../core/effect.js';
import { isTabStop } from '../core/focus.js';
import { matches } from '../core/native.js';
import { ancestors, childrenOf, descendants, hostOf, isWrapper, pathOf } from '../core/tree.js';
import { menus } from './context.js';

const BUTTON = ':is(button,input[type=submit])';

/** A form whose only visible child is one button, as "Sign out" is in most back ends. */
export const BUTTON_FORM = `form:has(>${BUTTON}:not([hidden])):not(:has(>:nth-child(2 of :not([type=hidden],[hidden],script,template,div[style*=none]))))`;

/** Whether a node is part of the shadow tree of a bar or subnav, rather than the page's. */
const isMenuPart = (node: Element): boolean => menus.has(hostOf(node)!);

/** Whether a link or button is an item or a toggle, rather than a part of some other content. */
export function isItem(node: Element): boolean {
  if (!matches(node, `a,${BUTTON}`)) return false;
  const path = ancestors(node);
  const holder = path.find(isMenuPart);
  if (!holder) return false;
  const isInForm = matches(node, `${BUTTON_FORM}>*`);
  const isLink = node.localName === 'a';
  if (isLink && matches(holder, '[name=brand]')) return true;
  if ((isLink || isInForm) && hostOf(holder)!.matches(':state(_mega)')) return true;
  return path.slice(Number(isInForm), path.indexOf(holder)).every(isWrapper);
}

/** The nodes that a wrapper or slot stands for, or else the node itself. */
export const unwrap = (node: Element): Element[] =>
  !matches(node, 'a,button,hr,ui-subnav') && isWrapper(node)
    ? childrenOf(node).flatMap(unwrap)
    : [node];

export const isCurrent = (node: Element): boolean =>
  matches(node, '[aria-current]:not([aria-current=false i],[aria-current=""])');

/** The items and toggles that arrow keys move between in a bar or a floating panel. */
export const stopsOf = (list: Element): HTMLElement[] =>
  descendants(list)
    .filter(isTabStop)
    .filter(
      (node) =>
        isItem(node) &&
        ancestors(node).find((box) => box === list || matches(box, ':popover-open')) === list,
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
