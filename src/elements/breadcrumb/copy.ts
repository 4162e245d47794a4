// A step that the breadcrumb draws itself: one of a bar's trail, or a folded one of the page's list.
import { element, setText } from '../../core/dom.js';
import { wordsOf } from '../../menu/label.js';
import { standInFor } from '../../menu/stand-in.js';
import type { Step } from './steps.js';

/** Draws a step, in the `old` element if that is of the right kind. */
export function drawCopy({ text, nested, link }: Step, old?: HTMLElement): HTMLElement {
  const tag = link ? 'a' : 'span';
  const copy = old?.localName === tag ? old : element(tag, link ? 'item' : 'words');
  setText(copy, text ?? (wordsOf(nested!) || (link?.ariaLabel ?? '')));
  if (link) standInFor(copy, link);
  return copy;
}
