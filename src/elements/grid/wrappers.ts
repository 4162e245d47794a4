// A wrapper has no box, so its children are the row's. No selector can tell one from a card, so the
// row looks for wrappers, and keeps a rule for each kind that it finds.
import { matches, native } from '../../core/native.js';
import type { RootStyle } from '../../core/sheets.js';
import { childListOf, hostOf, isWrapper, rootOf } from '../../core/tree.js';
import template from '../../generated/elements/grid/wrapped.css.js';

const INLINE = '[style*=contents]';

/** Selects a wrapper and those like it, by way of the box that they are in. */
function selectorOf(node: Element | null): string {
  if (!node) return ':host';
  const tag = native(node, 'localName');
  if (!isWrapper(node)) return CSS.escape(tag);
  const kind = [tag, ...native(node, 'classList')].map(CSS.escape).join('.');
  return `${selectorOf(native(node, 'parentElement'))}>${kind}${matches(node, INLINE) ? INLINE : ''}`;
}

/** The rules for the children of the wrappers in a box, each with the root it belongs in. */
export const wrapperStyles = (box: Element): RootStyle[] =>
  [...childListOf(box)].flatMap((child): RootStyle[] => {
    if (child.localName === 'ui-col' || !isWrapper(child)) return [];
    // What a component's slot passes on are the children of its host.
    const parent = (child.localName === 'slot' && hostOf(child)) || child;
    const shadow = native(child, 'shadowRoot');
    const css = template.replace('wrapper', selectorOf(shadow ? null : parent));
    return [[shadow ?? rootOf(parent), css], ...wrapperStyles(child)];
  });
