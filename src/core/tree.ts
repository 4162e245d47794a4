// Walks of the flat tree: the tree as it is drawn, through slots and shadow roots.
import { isElement, matches, native } from './native.js';

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The element whose shadow tree holds a node. */
export function hostOf(node: Node): Element | undefined {
  const root = rootOf(node) as ShadowRoot;
  // A form may be named "host", and a link has one too.
  return root.nodeType === 11 ? root.host : undefined;
}

export const parentOf = (node: Element): Element | undefined =>
  native(node, 'assignedSlot') ?? native(node, 'parentElement') ?? hostOf(node);

/** An element's ancestors, nearest first. */
export function ancestors(node: Element): Element[] {
  const found: Element[] = [];
  for (let box = parentOf(node); box; box = parentOf(box)) found.push(box);
  return found;
}

/** The first that passes a test, of an element and its ancestors. */
export function findUpward(
  node: Element | undefined,
  test: (box: Element) => boolean,
): Element | undefined {
  while (node && !test(node)) node = parentOf(node);
  return node;
}

/** The element itself, or else its nearest ancestor, that matches a selector. */
export const closest = (node: Element, selector: string): Element | undefined =>
  findUpward(node, (box) => matches(box, selector));

/** Whether `inner` is `outer` or is drawn inside it. */
export const contains = (outer: Element, inner?: Element | null): boolean =>
  !!findUpward(inner ?? undefined, (box) => box === outer);

/** An element's children, in a list that costs nothing to get. */
export const childListOf = (node: Element): Element[] | HTMLCollection =>
  node.localName === 'slot' && hostOf(node)
    ? (node as HTMLSlotElement).assignedElements({ flatten: true })
    : (native(node, 'shadowRoot')?.children ?? native(node, 'children'));

export const childrenOf = (node: Element): Element[] => [...childListOf(node)];

/** Every element drawn inside one, in order, but for what is inside those with the tag `boundary`. */
export function descendants(node: Element, boundary?: string): Element[] {
  const found: Element[] = [];
  const visit = (box: Element): void => {
    for (const child of childListOf(box)) {
      found.push(child);
      if (child.localName !== boundary) visit(child);
    }
  };
  visit(node);
  return found;
}

/** Whether an element has no box of its own and only passes its children on. */
export const isWrapper = (node: Element): boolean =>
  // The rule for the class may be yet to come.
  getComputedStyle(node).display === 'contents' || matches(node, '.nv-contents:not([hidden])');

/** The elements that an event passes through, from its target outward. */
export const pathOf = (event: Event): HTMLElement[] =>
  (event.composedPath() as Node[]).filter(isElement);

/** The elements whose ids a node lists in an attribute. One that has been removed names none. */
export const namedBy = (node: Element, attribute = 'aria-controls'): Element[] =>
  ((node.isConnected && node.getAttribute(attribute)?.match(/\S+/g)) || []).flatMap((id) => {
    const named = rootOf(node).getElementById(id);
    return named ? [named] : [];
  });

/** Sorts elements in the order in which they are drawn, a box before what it holds. */
export function byDocumentOrder(a: Element, b: Element): number {
  const lineage = (node: Element): Element[] => [node, ...ancestors(node)].reverse();
  const [ofA, ofB] = [lineage(a), lineage(b)];
  const fork = ofA.findIndex((node, depth) => node !== ofB[depth]);
  if (fork < 0) return -1;
  const following = 4;
  return ofB[fork] && ofA[fork]!.compareDocumentPosition(ofB[fork]) & following ? -1 : 1;
}
