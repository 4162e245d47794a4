import { watchContent } from '../../core/content.js';
import { whileConnected } from '../../core/effect.js';
import { updateSubnavsIn } from '../../menu/context.js';
import { styleItems } from '../../menu/item-styles.js';
import type { Bar } from './bar.js';
import { convertLists } from './from-list/convert.js';
import { assignSlots } from './slots.js';

/** Keeps the bar's slots and its items' styles in step with what the page puts in it. */
export function followChildren(bar: Bar): void {
  const { host } = bar;
  let changed = true;
  let fromList = false;
  const onChange = (): void => {
    changed = true;
    bar.refresh();
  };

  host.addController({
    hostConnected: onChange,
    // Before the bar is drawn, as it must be measured with its items in place.
    hostUpdate() {
      if (!host.isConnected || (!changed && fromList === host.fromList)) return;
      changed = false;
      fromList = host.fromList;
      convertLists(host, fromList);
      assignSlots(bar);
      updateSubnavsIn(bar.bar);
      bar.revision++;
    },
  });
  styleItems(host, () => bar.revision);

  whileConnected(host, (scope) => {
    watchContent(scope, host, (onlyCurrent) => {
      if (!onlyCurrent) onChange();
    });
    scope.listen(host.ownerDocument, 'readystatechange', onChange);
  });
}
