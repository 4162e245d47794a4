// How the pieces of a printed menu are told apart.
import { isElement, matches, native } from '../../../core/native.js';

// Bootstrap 4 prints its dropdowns as a <div> of links.
export const LIST = 'ul,ol,.dropdown-menu';
export const LINK = 'a[href]:not([href=""],[href="#"],[href^="javascript:" i])';
export const CONTROL = 'a,button,input,select,textarea';
/** What would lose its meaning if it were taken apart for the lists in it. */
export const WHOLE = 'a,button,form,table,ui-subnav';

export const textOf = (node: Node): string => native(node, 'textContent')!.trim();

export const is = (node: Node | undefined, selector: string): boolean =>
  !!node && isElement(node) && matches(node, selector);

/** Whether a node matches a selector, or has an element in it that does. */
export const holds = (node: Node, selector: string): boolean =>
  is(node, `${selector},:has(${selector})`);

/** A node's children, but for comments and white space. */
export const nodesIn = (node: Node): Node[] =>
  [...native(node, 'childNodes')].filter(
    (child) => isElement(child) || (child.nodeType === 3 && textOf(child)),
  );

/** Whether one of some words, given as `a|b`, is part of a class of a node's. */
export const isNamed = (node: Node, words: string): boolean =>
  isElement(node) &&
  new RegExp(`(^|[\\s_-])(${words})([\\s_-]|$)`, 'i').test(node.getAttribute('class') ?? '');
