// From nested lists to items and subnavs. The page's links are moved, never copied.
import { element } from '../../../../core/dom.js';
import { isElement, native } from '../../../../core/native.js';
import { warn } from '../../../../core/warn.js';
import { HEADING } from '../../../../generated/children.js';
import { UNSEEN, wordsOf } from '../../../../menu/label.js';
import { dressLink, isAccessory, labelFrom, removeCarets } from './labels.js';
import {
  CONTROL,
  holds,
  is,
  isFormWidget,
  isWhole,
  LINK,
  LIST,
  listsLinks,
  nodesIn,
  textOf,
} from './markup.js';

/** What holds for one bar while it is converted. */
export interface Conversion {
  /** The theme's own buttons, which give way to ours. */
  readonly togglers: ReadonlySet<Node>;
  /** Whether a `<details open>` stays open, which only suits groups that open in place. */
  readonly keepsOpen: boolean;
  /** The parent links that led nowhere, by the subnav whose toggle has replaced each. */
  readonly dummyLinks: Map<Element, Element>;
}

/** Whether a node is a list, or a box that can be taken apart for those in it. */
export const hasList = (node: Node): node is HTMLElement => holds(node, LIST) && !isWhole(node);

/** Warns if a node that stays as it is has a list of links in it. */
export function warnIfUnread(node: Node): void {
  if (listsLinks(node) && !isFormWidget(node)) {
    const tag = (node as Element).localName;
    warn(`<ui-navbar from-list> cannot read the list in a <${tag}>, and leaves it as it is.`);
  }
}

/** Whether a node is one of the theme's togglers, or a box with nothing else to show. */
export function isLeftover(node: Node, conversion: Conversion): boolean {
  if (conversion.togglers.has(node)) return !is(node, `:has(${LINK})`);
  const inner = is(node, LINK) ? [] : nodesIn(node);
  const isEmptyBox = (child: Node): boolean => is(child, 'div,span') && !nodesIn(child).length;
  const leftovers = inner.filter((child) => isLeftover(child, conversion));
  return (
    !!leftovers.length && inner.every((child) => leftovers.includes(child) || isEmptyBox(child))
  );
}

/** Gives an item the classes, `id` and `hidden` of the list entry that it replaces. */
function inherit(item: Element, entry: Element): void {
  if (entry.classList.length) native(item, 'classList').add(...entry.classList);
  if (entry.id && !native(item, 'id')) item.setAttribute('id', entry.id);
  if (entry.hasAttribute('hidden')) item.setAttribute('hidden', '');
}

/** Takes from a parent link what made it the toggle of the theme's submenu. */
function makePlain(link: Element): void {
  // These would have the theme's script, and screen readers, take the link for the toggle.
  for (const { name } of [...link.attributes]) {
    if (/^(role|aria-(expanded|haspopup|controls)|data-(bs-)?toggle)$/.test(name)) {
      link.removeAttribute(name);
    }
  }
  if (link.hasAttribute('class')) link.classList.remove('dropdown-toggle');
  removeCarets(link);
}

/** A node, or what is in it if it is a box around links. */
const unbox = (node: Node): Node[] =>
  is(node, `:has(${LINK})`) && !isWhole(node) ? nodesIn(node).flatMap(unbox) : [node];

/** A parent entry as a subnav: `head` is what comes before its first list, and `items` the rest. */
function toSubnav(head: Node[], items: Node[], conversion: Conversion): Element {
  const { togglers } = conversion;
  const isLink = (node: Node): node is Element => is(node, LINK) && !togglers.has(node);
  const own = head.flatMap(unbox);
  const link = own.find((node) => is(node, `:has(${LINK})`) || isLink(node));
  const parent = link && isLink(link) ? link : undefined;
  const name = parent ?? own.find((node) => wordsOf(node, UNSEEN));

  const isToggle = (node: Node): boolean =>
    isLeftover(node, conversion) || (holds(node, 'button') && !holds(node, `${LINK},form`));
  const others = own.filter((node) => node === name || !name || !isToggle(node));
  const isContent = (node: Node): boolean =>
    isLink(node) || is(node, `form,select,:has(${LINK},form,select,input:not([type=checkbox]))`);
  const subnav = element('ui-subnav');
  subnav.append(...others.filter((node) => node !== parent && isContent(node)));
  const label = others.filter((node) => node === parent || !isContent(node));
  if (parent) {
    const before = label.slice(0, label.indexOf(parent));
    const after = label
      .slice(before.length + 1)
      .filter((node) => /[\p{L}\d]/u.test(wordsOf(node, UNSEEN)));
    makePlain(parent);
    parent.slot = 'label';
    subnav.prepend(parent);
    dressLink(
      parent,
      before.filter((node) => isAccessory(node) || textOf(node)),
      after,
    );
  } else {
    const dummy = label.find((node) => holds(node, 'a[href]')) as Element | undefined;
    if (dummy) conversion.dummyLinks.set(subnav, dummy.querySelector('a') ?? dummy);
    labelFrom(subnav, label);
  }
  subnav.append(...items);
  return subnav;
}

/** An entry with no list in it. */
function fromLeaf(entry: Element, nodes: Node[]): Node[] {
  if (!holds(entry, `${CONTROL},img,svg`) && /^[\s|_–—-]*$/.test(textOf(entry))) {
    return [entry.querySelector('hr') ?? element('hr')];
  }
  if (nodes.length === 1 && is(nodes[0], HEADING) && !holds(entry, CONTROL)) return nodes;
  if (!holds(entry, `${CONTROL},:not(:defined),[tabindex]:not(li)`) && textOf(entry)) {
    return [element('h3', '', ...entry.childNodes)];
  }
  const mainIndex = nodes.findIndex((node) => !isAccessory(node));
  const [before, after] = [nodes.slice(0, mainIndex), nodes.slice(mainIndex + 1)];
  let main = nodes[mainIndex];
  // Boxes around a link, with nothing else in them.
  while (main && !isWhole(main) && is(main, ':has(a)') && nodesIn(main).length === 1) {
    [main] = nodesIn(main);
  }
  if (is(main, 'a,button') && after.every(isAccessory)) {
    dressLink(main as Element, before, after);
    return [main!];
  }
  nodes.forEach(warnIfUnread);
  return nodes.every(isElement) ? nodes : [element('span', '', ...entry.childNodes)];
}

/** A parent entry. Templates print the list, and its toggle, even for a page with no children. */
function fromParent(
  entry: Element,
  { head, rest }: Record<'head' | 'rest', Node[]>,
  conversion: Conversion,
): Node[] {
  const items = rest.flatMap((node) => fromBox(node, conversion));
  if (!items.every((item) => is(item, 'hr'))) return [toSubnav(head, items, conversion)];

  const own = head.flatMap(unbox).filter((node) => !isLeftover(node, conversion));
  for (const node of own) if (is(node, 'a')) makePlain(node as Element);
  entry.replaceChildren(...own);
  // The toggle was all the label that it had.
  if (!textOf(entry) && !holds(entry, 'a')) {
    entry.append(head.map((node) => wordsOf(node, UNSEEN)).find(Boolean) ?? '');
  }
  return fromLeaf(entry, nodesIn(entry));
}

/** What stands for one entry of a list. */
function fromEntry(entry: Element, conversion: Conversion): Node[] {
  let nodes = nodesIn(entry);
  let isOpen = false;
  // <details>, and other boxes around both the label and the list.
  while (nodes.length === 1 && hasList(nodes[0]!) && !is(nodes[0], LIST)) {
    isOpen ||= is(nodes[0], 'details[open]');
    nodes = nodesIn(nodes[0]);
  }
  const first = nodes.findIndex(hasList);
  const head = nodes.slice(0, first);
  if (first >= 0 && !head.some((node) => textOf(node) || holds(node, `${LINK},img,[aria-label]`))) {
    // With nothing to call the group, its items stand in its place.
    return nodes.flatMap((node) => fromBox(node, conversion));
  }

  const items =
    first < 0
      ? fromLeaf(entry, nodes)
      : fromParent(entry, { head, rest: nodes.slice(first) }, conversion);
  for (const item of items as Element[]) inherit(item, entry);
  if (isOpen && conversion.keepsOpen && is(items[0], 'ui-subnav'))
    (items[0] as Element).setAttribute('open', '');
  return items;
}

/** What stands for a child of a list, which is not always an entry. */
function fromChild(child: Node, conversion: Conversion): Node[] {
  // An item such as "Back" or "Close" has a label, and so has the toggle of a search box.
  if (
    isLeftover(child, conversion) &&
    holds(child, '[aria-controls],[class*=close],[class*=back]')
  ) {
    return [];
  }
  if (is(child, 'li') || (hasList(child) && !is(child, LIST))) {
    return fromEntry(child as Element, conversion);
  }
  if (!is(child, 'div:empty')) return hasList(child) ? fromBox(child, conversion) : [child];
  const divider = element('hr');
  inherit(divider, child as Element);
  return [divider];
}

/** What stands for a list, for a box around lists, or for other content beside them. */
export function fromBox(box: Node, conversion: Conversion): Node[] {
  if (!hasList(box)) {
    if (isLeftover(box, conversion) || is(box, 'div:empty,span:empty')) return [];
    // A title that also unfolds its list, with a link in it.
    if (conversion.togglers.has(box)) return [...(box as Element).querySelectorAll(LINK)];
    warnIfUnread(box);
    return [box];
  }
  // Themes hide a submenu until their script opens it; only a hidden top level means "not shown".
  const isHidden = is(box, '[hidden]:not(li *)');
  const items = nodesIn(box).flatMap((node) =>
    (is(box, LIST) ? fromChild : fromBox)(node, conversion),
  );
  if (isHidden) for (const item of items) if (isElement(item)) item.setAttribute('hidden', '');
  return items;
}
