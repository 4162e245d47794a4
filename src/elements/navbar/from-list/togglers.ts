import { matches } from '../../../core/native.js';
import { rootOf } from '../../../core/tree.js';
import { holds, isNamed, LINK, LIST } from './markup.js';

const TARGET_ATTRIBUTES = [
  'aria-controls',
  'for',
  'popovertarget',
  'data-bs-target',
  'data-target',
];
const EXPANDS = '[aria-expanded],[aria-controls],[data-toggle],[data-bs-toggle]';
const ACTIONS = 'toggler?|open|close|trigger|back|button|btn';
const MENUS = '\\w*(menu|nav|navbar|navigation)|dropdown|drawer';

function targetOf(node: Element): Element | null {
  const names = [...TARGET_ATTRIBUTES, 'href'].map((name) => node.getAttribute(name));
  const id = /^#?(\S+)/.exec(names.find((name) => name && name !== '#') ?? '')?.[1];
  return id ? rootOf(node).getElementById(id) : null;
}

function isToggler(node: Element, host: Element): boolean {
  const target = targetOf(node);
  if (matches(node, LINK)) {
    // Bootstrap's collapse is a link to the list that it unfolds.
    const isOwn = matches(node, `[href^="#"]:is(${EXPANDS})`) && host.contains(target);
    return isOwn && holds(target!, LIST);
  }
  if (target && matches(node, 'label')) return isToggler(target, host);
  if (target) return target.contains(host) || (host.contains(target) && holds(target, LIST));
  return (
    matches(node, `${EXPANDS},summary`) ||
    isNamed(node, '(ham)?burger|close|toggler') ||
    (isNamed(node, MENUS) && isNamed(node, ACTIONS)) ||
    (matches(node, 'input') && /toggle|menu|nav|drawer/i.test(node.id + node.className))
  );
}

/** The controls in a bar that only open or close the theme's own menu. */
export const togglersIn = (host: Element): Set<Node> =>
  new Set(
    [...host.querySelectorAll('a,button,label,summary,[role=button],[type=checkbox]')].filter(
      (node) => isToggler(node, host),
    ),
  );
