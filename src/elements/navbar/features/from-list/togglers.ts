import { matches } from '../../../../core/native.js';
import { rootOf } from '../../../../core/tree.js';
import { holds, isNamed, LINK, LIST, listsLinks, textOf } from './markup.js';

const TARGET_ATTRIBUTES = [
  'aria-controls',
  'commandfor',
  'popovertarget',
  'data-bs-target',
  'data-target',
];
const EXPANDS = '[aria-expanded],[aria-controls],[data-toggle],[data-bs-toggle]';
const DIALOG = 'dialog,[role=dialog]';
const ACTIONS = 'toggler?|open|close|trigger|back|button|btn';
const MENUS = '\\w*(menu|nav|navbar|navigation)|dropdown|drawer';

function targetOf(node: Element): Element | null {
  const names = [...TARGET_ATTRIBUTES, 'href'].map((name) => node.getAttribute(name));
  const id = /^#?(\S+)/.exec(names.find((name) => name && name !== '#') ?? '')?.[1];
  return id ? rootOf(node).getElementById(id) : null;
}

const isNamedToggler = (node: Element): boolean =>
  isNamed(node, '(ham)?burger|close|toggler') || (isNamed(node, MENUS) && isNamed(node, ACTIONS));

/** Whether a checkbox is there for a `:checked` rule that shows a list. */
const unfoldsList = (box: HTMLInputElement): boolean =>
  (/toggle|menu|nav|drawer/i.test(box.id + box.className) && !/theme|dark/i.test(box.id)) ||
  matches(box, `li>:has(~:is(${LIST}),~* :is(${LIST}))`) ||
  [...(box.labels ?? [])].some(isNamedToggler);

/** Whether a button opens the dialog that follows it, or closes the one around it, with a menu in it. */
function worksDialog(node: Element, host: Element): boolean {
  const opens = matches(node, '[aria-haspopup=dialog]');
  const closes =
    matches(node, '[method=dialog] *,[formmethod=dialog]') ||
    /^(close( menu)?|[×✕])$/i.test(node.ariaLabel ?? textOf(node));
  const next = node.nextElementSibling;
  const dialog = opens ? next && holds(next, DIALOG) && next : closes && node.closest(DIALOG);
  return !!dialog && host.contains(dialog) && listsLinks(dialog);
}

function isToggler(node: Element, host: Element): boolean {
  // What unfolds a form's own list is the form's business.
  if (host.contains(node.closest('form:not([method=dialog])'))) return false;
  const target = matches(node, 'label') ? (node as HTMLLabelElement).control : targetOf(node);
  if (matches(node, LINK)) {
    // Bootstrap's collapse is a link to the list that it unfolds.
    const isOwn = matches(node, `[href^="#"]:is(${EXPANDS})`) && host.contains(target);
    return isOwn && holds(target!, LIST);
  }
  if (target && matches(node, 'label')) return isToggler(target, host);
  if (target) {
    // A dialog around the bar stays, and needs its close button.
    if (target.contains(host)) return !matches(node, '[commandfor]');
    return host.contains(target) && holds(target, LIST);
  }
  return (
    matches(node, `${EXPANDS},summary`) ||
    isNamedToggler(node) ||
    (matches(node, 'input') ? unfoldsList(node as HTMLInputElement) : worksDialog(node, host))
  );
}

/** The controls in a bar that only open or close the theme's own menu. */
export const togglersIn = (host: Element): Set<Node> =>
  new Set(
    [...host.querySelectorAll('a,button,label,summary,[role=button],[type=checkbox]')].filter(
      (node) => isToggler(node, host),
    ),
  );
