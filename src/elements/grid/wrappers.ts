// A wrapper's children are the row's, so the row keeps a rule for those of the wrappers that it has.
import { native } from '../../core/native.js';
import { fillTemplate, type RootStyle } from '../../core/sheets.js';
import { childListOf, hostOf, isWrapper, rootOf } from '../../core/tree.js';
import { selectorsByRoot, wrapperSelector } from '../../core/wrappers.js';
import template from '../../generated/elements/grid/wrapped.css.js';

/** A selector for each wrapper in a box, with the root that its children are in. */
const wrappersIn = (box: Element): RootStyle[] =>
  [...childListOf(box)].flatMap((child): RootStyle[] => {
    if (child.localName === 'ui-col' || !isWrapper(child)) return [];
    // What a component's slot passes on are the children of its host.
    const parent = (child.localName === 'slot' && hostOf(child)) || child;
    const shadow = native(child, 'shadowRoot');
    return [
      [shadow ?? rootOf(parent), wrapperSelector(shadow ? null : parent)],
      ...wrappersIn(child),
    ];
  });

/** The rules for the children of the wrappers in a box, each with the root it belongs in. */
export const wrapperStyles = (box: Element): RootStyle[] =>
  selectorsByRoot(wrappersIn(box)).map(([root, wrappers]) => [
    root,
    fillTemplate(template, { 'row-wrappers': wrappers }),
  ]);
