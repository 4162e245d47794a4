import { element, windowOf } from '../../../core/dom.js';
import type { Scope } from '../../../core/effect.js';
import { updateSubnavsIn } from '../../../menu/context.js';
import type { Bar } from '../features.js';
import { assign, type Child } from '../slots.js';

/**
 * Puts the items that do not fit under a More button, which is a subnav around a slot of the bar's.
 * Returns a function that updates its label.
 */
export function moreButton(scope: Scope, bar: Bar, label: () => string): () => void {
  const { view } = bar;
  const slot = element('slot');
  const more = element('ui-subnav', 'more', slot);
  more.setAttribute('exportparts', 'toggle:more,panel:more-panel');
  more.placement = 'end';
  view.items.append(more);

  let all: Child[] = [];
  let kept = Infinity;
  let printing = false;
  const place = (nodes: Child[], count: number): void => {
    const before = kept;
    all = nodes;
    kept = printing ? Infinity : count;
    assign(view.itemSlot, nodes.slice(0, kept));
    // A divider has nothing to divide at the top of a panel.
    assign(
      slot,
      nodes.slice(kept).filter((node, index) => index || node.nodeName !== 'HR'),
    );
    if (kept >= nodes.length) more.open = false;
    if (kept !== before) updateSubnavsIn(view.items);
  };
  bar.takeSpill(scope, { button: more, place });
  scope.onStop(() => {
    place(all, Infinity);
    more.remove();
  });

  // Paper has no More button to press, so every item comes back into the bar.
  scope.listen(windowOf(bar.host), 'beforeprint', () => {
    printing = true;
    place(all, Infinity);
  });
  scope.listen(windowOf(bar.host), 'afterprint', () => {
    printing = false;
    bar.refresh();
  });
  return () => (more.label = label());
}
