import { bodyOf, documentOf, pageScrollerOf } from './dom.js';
import type { Scope } from './effect.js';
import { native } from './native.js';
import { ancestors } from './tree.js';

/** Reads the layout, and returns the changes that follow from it. */
export type Reader = () => (() => void) | undefined;

const due = new Set<Reader>();

// Every reader runs before any change is made, so that no read has to wait for a layout.
function readThenWrite(): void {
  const writes = [...due].map((read) => read());
  due.clear();
  for (const write of writes) write?.();
}

/**
 * Runs `read` at most once a frame while the page, or a box around `inside`, scrolls. Returns a
 * function that asks for a run without a scroll.
 */
export function onScrollFrame(scope: Scope, inside: Element, read: Reader): () => void {
  const request = (): void => {
    if (!due.size) requestAnimationFrame(readThenWrite);
    due.add(read);
  };
  // The document hears, when capturing, every scroller but those in shadow trees.
  const roots = new Set([inside, ...ancestors(inside)].map((node) => node.getRootNode()));
  for (const root of roots) scope.capture(root, 'scroll', request);
  scope.onStop(() => due.delete(read));
  return request;
}

/** Whether a box is one that `position: sticky` takes for a scroller, even if it never scrolls. */
function isScrollContainer(box: Element): boolean {
  const [body, root] = [bodyOf(box), documentOf(box).documentElement];
  // The root's overflow, or else the body's, belongs to the viewport.
  if (box === root || (box === body && getComputedStyle(root).overflow === 'visible')) return false;
  return !/visible|clip/.test(getComputedStyle(box).overflowY);
}

export const scrollContainersOf = (node: Element): Element[] =>
  ancestors(node).filter(isScrollContainer);

export const canScroll = (box: Element): boolean => box.scrollHeight > box.clientHeight;

/** How far a scroller can still go down. */
export const remainingScroll = (box: Element): number =>
  box.scrollHeight - box.clientHeight - box.scrollTop;

/** Where a scroller's visible area starts, from the top of the viewport. */
export const visibleTop = (box: Element): number =>
  box === pageScrollerOf(box) ? 0 : box.getBoundingClientRect().top + box.clientTop;

const scrollOf = (box: Element): ScrollToOptions => ({
  left: native(box, 'scrollLeft'),
  top: native(box, 'scrollTop'),
  behavior: 'instant',
});

/** Makes a change that has the browser lay boxes out anew, and gives them back their scroll positions. */
export function keepingScroll(boxes: Element[], change: () => void): void {
  const scrolled = boxes
    .map((box) => [box, scrollOf(box)] as const)
    .filter(([, { left, top }]) => left || top);
  change();
  for (const [box, position] of scrolled) box.scrollTo(position);
}

/** Does something, and takes back what it scrolls. A box that it leaves alone goes on scrolling smoothly. */
export function withoutScrolling(boxes: Element[], action: () => void): void {
  const before = boxes.map((box) => [box, scrollOf(box)] as const);
  action();
  for (const [box, old] of before) {
    const { left, top } = scrollOf(box);
    if (left !== old.left || top !== old.top) box.scrollTo(old);
  }
}
