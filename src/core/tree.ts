// Walks of the flat tree: the tree as it is drawn, through slots and shadow roots.

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The element whose shadow tree holds a node. */
export const hostOf = (node: Node): Element | undefined => (rootOf(node) as ShadowRoot).host;

const parentOf = (node: Element): Element | undefined =>
  node.assignedSlot ?? node.parentElement ?? hostOf(node);

/** An element's ancestors, nearest first. */
export function ancestors(node: Element): Element[] {
  const found: Element[] = [];
  for (let box = parentOf(node); box; box = parentOf(box)) found.push(box);
  return found;
}

/** Whether `inner` is `outer` or is drawn inside it. */
export const contains = (outer: Element, inner?: Element | null): boolean =>
  !!inner && (inner === outer || ancestors(inner).includes(outer));

export const childrenOf = (node: Element): Element[] =>
  node.localName === 'slot' && hostOf(node)
    ? (node as HTMLSlotElement).assignedElements({ flatten: true })
    : [...(node.shadowRoot ?? node).children];

/** Every element drawn inside one, in order. */
export function descendants(node: Element, found: Element[] = []): Element[] {
  for (const child of childrenOf(node)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** Whether an element has no box of its own and only passes its children on. */
export const isWrapper = (node: Element): boolean => getComputedStyle(node).display === 'contents';

/** The focused element, however deep in shadow roots. */
export function focusedElement(near: Element): HTMLElement | null {
  // Outward from `near`, as a closed shadow root cannot be entered from the document.
  const host = hostOf(near);
  let focused = rootOf(near).activeElement ?? (host ? focusedElement(host) : null);
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** The elements that an event passes through, from its target outward. */
export const pathOf = (event: Event): Element[] =>
  (event.composedPath() as Element[]).filter((node) => node.nodeType === 1);

/** The elements that a node names in its `aria-controls`. */
export const controlledBy = (node: Element): Element[] =>
  (node.getAttribute('aria-controls')?.match(/\S+/g) ?? []).flatMap(
    (id) => rootOf(node).getElementById(id) ?? [],
  );

/** Sorts elements in the order in which they are drawn, a box before what it holds. */
export function byDocumentOrder(a: Element, b: Element): number {
  const lineage = (node: Element): Element[] => [node, ...ancestors(node)].reverse();
  const [ofA, ofB] = [lineage(a), lineage(b)];
  const fork = ofA.findIndex((node, depth) => node !== ofB[depth]);
  if (fork < 0) return -1;
  const following = 4;
  return ofB[fork] && ofA[fork]!.compareDocumentPosition(ofB[fork]) & following ? -1 : 1;
}
