import { element, windowOf } from '../../../core/dom.js';
import { effect } from '../../../core/effect.js';
import type { Bar } from '../bar.js';
import { assignItems } from '../slots.js';

/** Adds or removes the More button, which is a subnav around a slot of the bar's. */
export function renderMore(bar: Bar): void {
  if (bar.options.overflow !== 'more') {
    bar.more?.remove();
    bar.more = undefined;
    return;
  }
  if (!bar.more) {
    bar.more = element('ui-subnav', 'more', element('slot'));
    bar.more.setAttribute('exportparts', 'toggle:more,panel:more-panel');
    bar.more.placement = 'end';
    bar.items.append(bar.more);
  }
  bar.more.label = bar.host.moreLabel || 'More';
}

/** Paper has no More button to press, so every item comes back into the bar for printing. */
export function printAllItems(bar: Bar): void {
  effect(
    bar.host,
    () => bar.more,
    (scope) => {
      scope.listen(windowOf(bar.host), 'beforeprint', () => {
        bar.printing = true;
        assignItems(bar, Infinity);
      });
      scope.listen(windowOf(bar.host), 'afterprint', () => {
        bar.printing = false;
        bar.refresh();
      });
    },
  );
}
