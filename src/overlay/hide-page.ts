// Hides the page from screen readers behind a drawer that is no longer modal. `aria-modal` alone does
// that only on some systems, and `inert` would also hide guests from the pointer.
import { bodyOf, isShown, setAttribute } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { matches } from '../core/native.js';
import { ancestors, childrenOf, isWrapper } from '../core/tree.js';
import { findAround } from './guests/search.js';
import { LIVE_REGION } from './live-region.js';

const HIDDEN = 'aria-hidden';

const isDrawn = (node: Element): boolean => isShown(node) || isWrapper(node);

/** Sets `aria-hidden` on a node. Returns the undo, which leaves it as if we never had. */
function hide(node: Element): () => void {
  const before = node.getAttribute(HIDDEN);
  node.ariaHidden = 'true';
  let isUndone = false;
  /** A library's dialog hides the page too, and later puts back the value that it found: ours. */
  let isBorrowed = false;

  const finish = (): void => {
    observer.disconnect();
    if (node.ariaHidden === 'true') setAttribute(node, HIDDEN, before);
  };
  const noteWrites = (records: MutationRecord[]): void => {
    if (records.length % 2) isBorrowed = !isBorrowed;
    if (node.ariaHidden !== 'true') observer.disconnect();
    else if (isUndone && !isBorrowed) finish();
  };
  const observer = new MutationObserver(noteWrites);
  observer.observe(node, { attributeFilter: [HIDDEN] });
  return () => {
    isUndone = true;
    noteWrites(observer.takeRecords());
  };
}

/** The outermost elements in a box that neither are nor hold any of the `kept`. */
function elementsBeside(kept: Element[], box: Element): Element[] {
  const holders = new Set(kept.flatMap(ancestors));
  const within = (node: Element): Element[] =>
    kept.includes(node) ? [] : holders.has(node) ? childrenOf(node).flatMap(within) : [node];
  return within(box);
}

/** Gives a function that hides all of the page but a dialog, live regions and some other nodes. */
export function pageHider(scope: Scope, dialog: Element): (spared: Element[]) => void {
  const undos = new Map<Element, () => void>();
  const styledByIt = new Set<Element>();
  const showAllBut = (hidden: Set<Element>): void => {
    for (const [node, undo] of undos) {
      if (hidden.has(node)) continue;
      undos.delete(node);
      undo();
    }
  };
  scope.onStop(() => showAllBut(new Set()));

  return (spared) => {
    const live = findAround(dialog, LIVE_REGION);
    const beside = elementsBeside([dialog, ...spared, ...live], bodyOf(dialog));
    const added = beside.filter(
      (node) =>
        !undos.has(node) &&
        !styledByIt.has(node) &&
        !matches(node, '[aria-hidden=true]') &&
        isDrawn(node),
    );
    for (const node of added) undos.set(node, hide(node));
    // Some pages draw nothing that has the attribute.
    for (const node of added) if (!isDrawn(node)) styledByIt.add(node);
    showAllBut(new Set(beside.filter((node) => !styledByIt.has(node))));
  };
}
