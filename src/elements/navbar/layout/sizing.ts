// Sizes that depend on how many words an item has, which no selector can see.
import { setClasses } from '../../../core/dom.js';
import { isElement, matches, native } from '../../../core/native.js';
import { fillTemplate } from '../../../core/sheets.js';
import { childrenOf, descendants } from '../../../core/tree.js';
import template from '../../../generated/elements/navbar/sizing.css.js';
import { isIcon, shownLabelOf } from '../../../menu/label.js';
import type { Child } from '../../../menu/slots.js';
import type { NavbarView } from '../view/view.js';

/** A label of up to this many letters is among the last to be cut. */
const SHORT = 6;
/** From this many actions, a phone's bar draws them closer together. */
const BUSY = 3;

function labelLengthOf(node: Element): number {
  if (!matches(node, 'ui-subnav')) return shownLabelOf(node).length;
  const head = node.shadowRoot?.querySelector('.head');
  return head ? shownLabelOf(head).length : 0;
}

const isOnlyIcon = (node: Element): boolean =>
  !matches(node, 'ui-subnav') && !shownLabelOf(node) && descendants(node).some(isIcon);

const forwarded = (node: Element): Element[] => (matches(node, 'slot') ? childrenOf(node) : [node]);

/** Selects, among the nodes of a slot, those that pass a test. */
function selectorFor(nodes: Element[], test: (node: Element) => boolean): string {
  const passing = new Set(nodes.filter(test));
  if (!passing.size) return ':is()';
  const parents = new Set(nodes.map((node) => native(node, 'parentNode')!));
  const numbers = new Map(
    [...parents].flatMap((parent) =>
      [...native(parent, 'children')].map((node, index) => [node, index + 1] as const),
    ),
  );
  const selected = new Set([...passing].map((node) => numbers.get(node)!));
  // A forwarded node counts from another parent, and may share its number with one that fails.
  for (const node of nodes) if (!passing.has(node)) selected.delete(numbers.get(node)!);
  return `:is(${[...selected].map((number) => `:nth-child(${number})`).join()})`;
}

/** Marks what the bar's own rules need to know of its labels, and gives the rules for its items. */
export function sizeItems(
  { bar, brand, endList, actions }: NavbarView,
  nodes: Child[],
  inRow: boolean,
): string {
  const kept = childrenOf(actions).flatMap(childrenOf);
  const brandLength = shownLabelOf(brand).length;
  setClasses(bar, {
    busy: kept.length >= BUSY,
    'long-brand': !brandLength || brandLength > Math.max(SHORT, ...kept.map(labelLengthOf)),
  });
  const items = inRow ? [...nodes.filter(isElement), ...endList.elements] : [];
  const all = [...items.flatMap(forwarded), ...kept];
  return fillTemplate(template, {
    'icon-items': selectorFor(all, isOnlyIcon),
    'long-items': selectorFor(kept, (node) => labelLengthOf(node) > SHORT),
  });
}
