// Sizes that depend on how many words an item has, which no selector can tell.
import { setClasses } from '../../../core/dom.js';
import { isElement, matches, native } from '../../../core/native.js';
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
function placesOf(nodes: Element[], test: (node: Element) => boolean): string {
  const placeOf = (node: Element): number =>
    [...native(native(node, 'parentNode')!, 'children')].indexOf(node) + 1;
  const places = new Set(nodes.filter(test).map(placeOf));
  // A forwarded node counts from another parent, and may share its number with one that fails.
  if (places.size) for (const node of nodes) if (!test(node)) places.delete(placeOf(node));
  return `:is(${[...places].map((place) => `:nth-child(${place})`).join()})`;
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
  return template.replaceAll('icon-items', placesOf(all, isOnlyIcon)).replaceAll(
    'long-items',
    placesOf(kept, (node) => labelLengthOf(node) > SHORT),
  );
}
