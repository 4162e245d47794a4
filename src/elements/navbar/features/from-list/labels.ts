// Separates an entry's label from the icons, badges and descriptions around it.
import { element } from '../../../../core/dom.js';
import { isElement } from '../../../../core/native.js';
import { isIcon, UNSEEN } from '../../../../menu/label.js';
import { is, isNamed, nodesIn, textOf } from './markup.js';

const isBadge = (node: Node): boolean => isNamed(node, 'badge|count|counter|pill');
const isDescription = (node: Node): boolean => isNamed(node, 'desc|description|sub-?title');
const isCaret = (node: Node): boolean =>
  isNamed(node, 'caret|chevron|angle|arrow|indicator|toggler?|submenu-icon');
const isIconNode = (node: Node): boolean => isElement(node) && isIcon(node);

/** Whether a node belongs beside a label, rather than being an item of its own. */
export const isAccessory = (node: Node): boolean =>
  !is(node, 'a,button,:has(a,button,input)') &&
  (isIconNode(node) || isBadge(node) || isDescription(node) || is(node, 'small,p'));

/** Gives what is neither label nor icon the class that places it. */
function asExtra(node: Node): Element {
  const box = isElement(node) ? node : element('span', '', node);
  box.classList.add(isBadge(box) ? 'nv-badge' : 'nv-description');
  return box;
}

/** Moves what stands around a link into it, and marks the badges and descriptions that it has. */
export function dressLink(link: Element, before: Node[], after: Node[]): void {
  const dress = (node: Node): Node => (isIconNode(node) && !isBadge(node) ? node : asExtra(node));
  const own = nodesIn(link);
  for (const node of own) {
    const isBesideLabel = own.some(
      (other) => other !== node && (textOf(other) || isIconNode(other)),
    );
    if (isBesideLabel && (isBadge(node) || isDescription(node))) asExtra(node);
  }
  link.prepend(...before.filter(isIconNode));
  link.append(...[...before.filter((node) => !isIconNode(node)), ...after].map(dress));
}

/** Takes the theme's caret out of a parent link. */
export function removeCarets(link: Element): void {
  for (const node of nodesIn(link).slice(1)) {
    if (isCaret(node) && !/\p{L}/u.test(textOf(node))) link.removeChild(node);
  }
}

/** Gives a subnav the label that some nodes hold, with their icon, badge and description. */
export function labelFrom(subnav: Element, nodes: Node[]): void {
  const slotted: Element[] = [];
  let words = '';
  let unseen = nodes.map((node) => (node as Partial<Element>).ariaLabel).find(Boolean);

  const read = (node: Node): void => {
    const follows = !!words.trim();
    if (!isElement(node)) words += node.nodeType === 3 ? node.textContent! : '';
    else if (is(node, `${UNSEEN},[hidden],style,script`)) unseen ||= textOf(node);
    else if (isBadge(node) && follows) slotted.push(asExtra(node));
    // An icon after the label is the theme's caret.
    else if (isIconNode(node)) slotted.push(...(follows && !is(node, 'img') ? [] : [node]));
    else if (follows && (isCaret(node) || !textOf(node))) return;
    else if (follows && is(node, 'span[class],small,p,div')) slotted.push(asExtra(node));
    else [...node.childNodes].forEach(read);
  };
  nodes.forEach(read);

  const label = words.replace(/\s+/g, ' ').trim();
  if (!label && unseen && slotted.length) subnav.setAttribute('toggle-label', unseen);
  else subnav.setAttribute('label', label || (unseen ?? ''));
  for (const node of slotted) node.slot = 'label';
  subnav.prepend(...slotted);
}
