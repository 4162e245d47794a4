import { native } from './native.js';

type Tags = HTMLElementTagNameMap;

/** Builds an element of a shadow tree. No markup is parsed, so Trusted Types need no policy. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  className?: string,
  ...children: Node[]
): Tags[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** Builds an element whose first class is also its part name. */
export function part<Tag extends keyof Tags>(
  tag: Tag,
  className: string,
  ...children: Node[]
): Tags[Tag] {
  const node = element(tag, className, ...children);
  node.part.add(node.classList[0]!);
  return node;
}

/** Builds a named slot. */
export const slot = (name: string, ...fallback: Node[]): HTMLSlotElement =>
  Object.assign(element('slot', '', ...fallback), { name });

/** Sets an attribute, or removes it for an empty value. An unchanged one is left untouched. */
export function setAttribute(node: Element, name: string, value?: string | false | null): void {
  if (!value) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

const written = new WeakMap<Element, string>();

/** Gives a node its text, if that is new. What a translator has made of the old one then stays. */
export function setText(node: Element, text: string): void {
  if (written.get(node) !== text) node.textContent = text;
  written.set(node, text);
}

const named = new WeakMap<Element, string>();

/** The same for its `aria-label`. An empty name is none. */
export function setName(node: Element, name?: string | false): void {
  if (named.get(node) !== (name || '')) setAttribute(node, 'aria-label', name);
  named.set(node, name || '');
}

/** Turns classes on and off. */
export function setClasses(node: Element, classes: Record<string, unknown>): void {
  for (const name in classes) node.classList.toggle(name, !!classes[name]);
}

/** WebKit collects a set of states that no script holds. The next one is empty, though they still match. */
const heldStates = new WeakMap<ElementInternals, CustomStateSet>();

/** Turns a `:state()` on or off. Chromium restyles all that is below, even if nothing has changed. */
export function setState(internals: ElementInternals, name: string, on: unknown): void {
  const { states } = internals;
  heldStates.set(internals, states);
  if (states.has(name) !== !!on) states[on ? 'add' : 'delete'](name);
}

/** Layout is rounded to a 64th of a pixel, and sums of such widths drift by up to this. */
export const ROUNDING = 0.1;

export const boxOf = (node: Element): DOMRect => node.getBoundingClientRect();

export const isShown = (node: Element): boolean =>
  node.checkVisibility({ visibilityProperty: true });

export const isRtl = (node: Element): boolean => getComputedStyle(node).direction === 'rtl';

export const documentOf = (node: Element): Document => native(node, 'ownerDocument');

export const bodyOf = (node: Element): HTMLElement => native(documentOf(node), 'body');

/** Whether an element of ours is in a page that is drawn. DOMParser's, for one, has no window. */
export const isLive = (own: Element): boolean => own.isConnected && !!own.ownerDocument.defaultView;

/** The window that an element is in now, which is not this script's once it moves to an iframe. */
export const windowOf = (node: Element): Window => documentOf(node).defaultView!;

/** The element that scrolls the page. Its client size is the viewport's, less scrollbars. */
export const pageScrollerOf = (node: Element): Element =>
  documentOf(node).scrollingElement ?? documentOf(node).documentElement;

/** Whether a box is held in view while what is around it scrolls. */
export const isPinnedBox = (box: Element): boolean =>
  /fixed|sticky/.test(getComputedStyle(box).position);

/** Overrides an element's styles without writing on it. Returns the undo. */
export function override(node: Element, styles: Keyframe): () => void {
  const animation = Element.prototype.animate.call(node, [styles, styles], { fill: 'forwards' });
  return () => animation.cancel();
}

/** Makes these the children of a box, and moves only those that are out of order. */
export function setChildren(box: Element, nodes: Element[]): void {
  const wanted = new Set(nodes);
  for (const child of [...box.children]) if (!wanted.has(child)) child.remove();
  let next = box.firstElementChild;
  for (const node of nodes) {
    if (node === next) next = node.nextElementSibling;
    else box.insertBefore(node, next);
  }
}
