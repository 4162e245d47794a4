// How the pieces of a printed menu are told apart.
import { isElement, matches, native } from '../../../../core/native.js';

// Bootstrap 4 prints its dropdowns as a <div> of links.
export const LIST = 'ul,ol,.dropdown-menu';
/** A link that leads somewhere. Themes give the others an address only to make them focusable. */
export const LINK =
  'a[href]:not([href=""],[href="#"],[href="#!"],[href="#0"],[href^="javascript:" i])';
export const CONTROL = 'a,button,input,select,textarea';
/** What would lose its meaning if it were taken apart for the lists in it. */
const WHOLE = 'a,button,form,table,ui-subnav';

export const textOf = (node: Node): string => native(node, 'textContent')!.trim();

export const is = (node: Node | undefined, selector: string): boolean =>
  !!node && isElement(node) && matches(node, selector);

/** Whether a node matches a selector, or has an element in it that does. */
export const holds = (node: Node, selector: string): boolean =>
  is(node, `${selector},:has(${selector})`);

/** Whether a node has a list entry with such a link in it, outside its own forms and subnavs. */
export const listsLinks = (node: Node, link = 'a'): boolean =>
  isElement(node) &&
  !is(node, 'form,ui-subnav') &&
  node.childElementCount > 0 &&
  !!node.querySelector(`:scope li:not(:scope form *) ${link}:not(ui-subnav *)`);

/** A custom element that works a form, such as a country picker. One with a menu too is a wrapper. */
export const isFormWidget = (node: Node): boolean =>
  is(node, ':has(form)') && native(node, 'nodeName').includes('-') && !listsLinks(node, LINK);

export const isWhole = (node: Node): boolean =>
  is(node, WHOLE) || !!native(node as Element, 'shadowRoot') || isFormWidget(node);

/** A node's children, but for comments and white space. */
export const nodesIn = (node: Node): Node[] =>
  [...native(node, 'childNodes')].filter(
    (child) => isElement(child) || (child.nodeType === 3 && textOf(child)),
  );

/** Whether one of some words, given as `a|b`, is part of a class of a node's. */
export const isNamed = (node: Node, words: string): boolean =>
  isElement(node) &&
  new RegExp(`(^|[\\s_-])(${words})([\\s_-]|$)`, 'i').test(node.getAttribute('class') ?? '');
