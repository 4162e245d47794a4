import { fillTemplate, type RootStyle } from '../../core/sheets.js';
import { rootOf } from '../../core/tree.js';
import { CONTROL } from '../../generated/children.js';
import colors from '../../generated/core/colors.css.js';
import template from '../../generated/elements/breadcrumb/steps.css.js';
import { deepIn, stylesFor, wrappedSelectors } from '../../menu/item-styles.js';
import { unwrapToLists } from './steps.js';

/** The sheets for the page's steps, in whatever form it writes them, each with its root. */
export function stepStyles(host: Element): RootStyle[] {
  const stylesIn = (root: RootStyle[0], links: string, wrapped: string): RootStyle[] => [
    [root, stylesFor(links)],
    [root, fillTemplate(template, { 'wrapped-steps': wrapped })],
  ];
  const nodes = [...host.children].flatMap(unwrapToLists);
  return [
    [host.ownerDocument, colors],
    ...stylesIn(rootOf(host), deepIn(host.localName, CONTROL), ':not(*)'),
    ...wrappedSelectors(host, nodes).flatMap(([root, wrapped]) =>
      stylesIn(root, `${wrapped}${CONTROL},${deepIn(wrapped, CONTROL)}`, wrapped),
    ),
  ];
}
