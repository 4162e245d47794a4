import { element } from '../../../core/dom.js';
import { isElement, matches, native } from '../../../core/native.js';
import { warn } from '../../../core/warn.js';

// Bootstrap 4 prints its dropdowns as a <div> of links.
const LIST = 'ul,ol,.dropdown-menu';
const TOGGLE = '[aria-expanded],[aria-controls],[data-toggle],[data-bs-toggle],[class*=toggle]';

const textOf = (node: Node): string => native(node, 'textContent')!.trim();
const holds = (node: Node, selector: string): node is HTMLElement =>
  isElement(node) && (matches(node, selector) || !!node.querySelector(selector));
const hasSubstance = (node: Node): boolean =>
  isElement(node) || (node.nodeType === 3 && !!textOf(node));
const isRealLink = (node: Node): node is HTMLElement =>
  isElement(node) && matches(node, 'a[href]:not([href=""],[href="#"],[href^="javascript:" i])');

/** Gives an item the classes, `id` and `hidden` of the list entry that it replaces. */
function inherit(item: Element, entry: Element): void {
  native(item, 'classList').add(...entry.classList);
  if (entry.id && !native(item, 'id')) item.setAttribute('id', entry.id);
  if (entry.hasAttribute('hidden')) item.setAttribute('hidden', '');
}

/** A parent entry as a subnav. Its own toggle buttons and carets give way to ours. */
function toSubnav(own: Node[], list: Element): Element {
  const subnav = element('ui-subnav', '', ...toItems(list));
  const link = own
    .flatMap((node) => (isElement(node) && node.querySelector('a')) || node)
    .find(isRealLink);
  const name = link ?? own.find(textOf) ?? own[0];
  if (link) {
    // These would have the theme's script, and screen readers, take the link for the toggle.
    for (const { name } of [...link.attributes]) {
      if (/^(role|aria-(expanded|haspopup|controls)|data-(bs-)?toggle)$/.test(name)) {
        link.removeAttribute(name);
      }
    }
    link.classList.remove('dropdown-toggle');
    link.slot = 'label';
    subnav.prepend(link);
  } else if (name) {
    const pictures = isElement(name) ? name.querySelectorAll('img') : [];
    for (const picture of pictures) picture.slot = 'label';
    subnav.setAttribute('label', textOf(name) || ((name as Partial<Element>).ariaLabel ?? ''));
    subnav.prepend(...pictures);
  }
  // Other text in the entry, such as a description, moves into the panel.
  const isExtra = (node: Node): boolean =>
    !native(node, 'contains').call(node, name!) && !!textOf(node) && !holds(node, 'button');
  subnav.prepend(...own.filter(isExtra));
  return subnav;
}

/** What stands for one entry of a list. */
function fromEntry(entry: Element): Node[] {
  const nodes = [...entry.childNodes].filter(hasSubstance);
  const list = nodes.find((node) => holds(node, LIST));
  const isBlank =
    /^[\s|_–—-]*$/.test(textOf(entry)) && !entry.querySelector('a,button,img,svg,input');
  const loose = matches(entry, 'li');
  let items: Node[] = [entry];
  if (list && loose) {
    items = [
      toSubnav(
        nodes.filter((node) => node !== list),
        list,
      ),
    ];
  } else if (isBlank && !matches(entry, 'a,button,img,svg,input')) {
    items = [matches(entry, 'hr') ? entry : (entry.querySelector('hr') ?? element('hr'))];
  } else if (loose) {
    items = nodes.every(isElement) ? nodes : [element('span', '', ...nodes)];
  }
  for (const item of items) {
    if (item !== entry) inherit(item as Element, entry);
    if ((item as Element).role === 'menuitem') (item as Element).role = null;
  }
  return items;
}

/** What stands for a list, or for a wrapper around lists. */
function toItems(box: Element): Node[] {
  const items = matches(box, LIST)
    ? [...box.children].flatMap((child) =>
        matches(child, LIST) ? toItems(child) : fromEntry(child),
      )
    : [...native(box, 'childNodes')].filter(hasSubstance).flatMap((node) => {
        if (holds(node, LIST)) return toItems(node);
        return isElement(node) && matches(node, `:is(button,[role=button]):is(${TOGGLE})`)
          ? []
          : node;
      });
  // Themes hide a submenu until their script opens it; only a hidden top level means "not shown".
  if (box.hasAttribute('hidden') && !matches(box, 'li,li *')) {
    for (const item of items) if (isElement(item)) item.setAttribute('hidden', '');
  }
  return items;
}

/** Replaces the nested lists among a bar's children with items and subnavs, or warns of them. */
export function convertLists(host: Element, allowed: boolean): void {
  // A list that the parser is still writing would be cut short.
  if (host.ownerDocument.readyState === 'loading' && !host.nextSibling) return;
  for (const child of [...host.children]) {
    if (matches(child, 'ui-subnav,form') || !['', 'end'].includes(child.slot)) continue;
    if (!child.querySelector(':scope li a:not(ui-subnav *)')) continue;
    if (allowed) {
      const items = toItems(child);
      for (const item of items)
        if (child.slot && isElement(item)) item.setAttribute('slot', child.slot);
      child.replaceWith(...items);
    } else {
      warn('<ui-navbar> holds a list of links. Add the from-list attribute to turn it into items.');
    }
  }
}
