import { element, windowOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { updateSubnavsIn } from '../../../../menu/context.js';
import { assignAll, type Child } from '../../../../menu/slots.js';
import type { Bar } from '../registry.js';

/**
 * Puts the items that do not fit under a More button, which is a subnav around slots of the bar's.
 * Returns a function that updates its label.
 */
export function moreButton(scope: Scope, bar: Bar, label: () => string): () => void {
  const { view } = bar;
  const more = element('ui-subnav', 'more');
  // One for each node, so that the panel's list can count them.
  const slots: HTMLSlotElement[] = [];
  more.setAttribute('exportparts', 'toggle:more,panel:more-panel');
  more.placement = 'end';
  view.items.append(more);

  let all: Child[] = [];
  let away: Child[] = [];
  let printing = false;
  const show = (nodes: Child[], overflowing: ReadonlySet<Child> = new Set()): void => {
    const before = away;
    const isAway = (node: Child): boolean => !printing && overflowing.has(node);
    all = nodes;
    away = nodes.filter(isAway);
    view.itemList.show(nodes.filter((node) => !isAway(node)));
    // A divider has nothing to divide at the top of a panel.
    const shown = away.filter((node, index) => index || node.nodeName !== 'HR');
    const added = shown.slice(slots.length).map(() => element('slot'));
    if (added.length) more.append(...added);
    slots.push(...added);
    assignAll(slots.map((slot, index) => [slot, shown.slice(index, index + 1)]));
    if (!away.length) more.open = false;
    if (away.length !== before.length || away.some((node, index) => node !== before[index])) {
      updateSubnavsIn(view.items);
    }
  };
  bar.handleOverflow(scope, { button: more, show });
  scope.onStop(() => {
    show(all);
    more.remove();
  });

  // Paper has no More button to press, so every item comes back into the bar.
  scope.listen(windowOf(bar.host), 'beforeprint', () => {
    printing = true;
    show(all);
  });
  scope.listen(windowOf(bar.host), 'afterprint', () => {
    printing = false;
    bar.refresh();
  });
  return () => (more.label = label());
}
