// A wrapper has no box, so its children stand in its parent's layout. No selector can ask for
// `display: contents`, so rules for those children name each kind of wrapper that has been found.
import { matches, native } from './native.js';
import { isWrapper, rootOf } from './tree.js';

const INLINE = '[style*=contents]';

/**
 * Selects an element and those like it. It names attributes only where it must: the browser then
 * restyles all that is below any element on which such an attribute changes.
 */
function kindOf(node: Element): string {
  const [tag, id] = [native(node, 'localName'), native(node, 'id')];
  if (matches(node, INLINE)) return CSS.escape(tag) + INLINE;
  const named = [tag, ...native(node, 'classList')].map(CSS.escape).join('.');
  if (/-|^slot$/.test(tag)) return named;
  if (id) return `${named}#${CSS.escape(id)}`;
  return named.includes('.') ? named : `${named}:not([class],[id],[style])`;
}

/** Selects the nodes that name the same slot as this one. */
export function slotSelector(node: Element): string {
  const name = node.getAttribute('slot');
  return name === null ? ':not([slot])' : `[slot="${CSS.escape(name)}"]`;
}

/** For the length of a task, as many rows ask the same. */
const answers = new Map<Node, Map<string, boolean>>();

function selectsABox(root: Document | ShadowRoot, selector: string): boolean {
  if (!answers.size) queueMicrotask(() => answers.clear());
  const known = answers.get(root) ?? new Map<string, boolean>();
  const hasBox = (node: Element): boolean =>
    !/^(contents|none|)$/.test(getComputedStyle(node).display);
  const answer = known.get(selector) ?? [...root.querySelectorAll(selector)].some(hasBox);
  answers.set(root, known.set(selector, answer));
  return answer;
}

/** Selects a wrapper, by its path from the box that it is in, and no box that only looks like it. */
export function wrapperSelector(node: Element | null): string {
  if (!node) return ':host';
  if (!isWrapper(node)) return CSS.escape(native(node, 'localName'));
  const [parent, root] = [native(node, 'parentElement'), rootOf(node)];
  let selector = `${wrapperSelector(parent)}>${kindOf(node)}${slotSelector(node)}`;
  if (!selectsABox(root, selector)) return selector;
  for (const name of node.getAttributeNames()) selector += `[${CSS.escape(name)}]`;
  if (!selectsABox(root, selector)) return selector;
  const index = [...native(parent ?? root, 'children')].indexOf(node);
  return `${selector}:nth-child(${index + 1}):is(${parent ? kindOf(parent) : ':host'}>*)`;
}

/** One selector for each root, out of a selector for each of some nodes. */
export function selectorsByRoot(
  selectors: [Document | ShadowRoot, string][],
): [Document | ShadowRoot, string][] {
  const byRoot = new Map<Document | ShadowRoot, Set<string>>();
  for (const [root, selector] of selectors)
    byRoot.set(root, (byRoot.get(root) ?? new Set<string>()).add(selector));
  return [...byRoot].map(([root, own]) => [root, `:is(${[...own].join()})`]);
}
