import { setAttribute } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import { openLevel } from '../../overlay/layers.js';
import { showModal } from '../../overlay/modal.js';
import { pathOf } from '../../core/tree.js';
import { isItem, isOurs } from '../../menu/items.js';
import type { Layout } from './layout.js';
import { requestSide } from './toggling.js';

/** Whether a click on a node takes the user somewhere, rather than opening something in place. */
const leadsAway = (node: Element): boolean =>
  (node.matches('a[href]') || (isItem(node) && !isOurs(node))) &&
  !node.matches('[aria-disabled=true i],[aria-expanded],[aria-haspopup],[data-toggle]');

/** Shows a side as a modal drawer while it is open. */
export function drawer(layout: Layout): void {
  const { host, frame, dialog, middle } = layout;

  effect(
    host,
    () => layout.drawer,
    (scope, side) => {
      const region = layout[side];
      const isSidebar = side === 'sidebar';
      const close = (): void => {
        requestSide(layout, side, false);
      };
      const label = (): void => {
        const name = isSidebar ? host.sidebarLabel || 'Sidebar' : host.asideLabel || 'Details';
        setAttribute(dialog, 'aria-label', name);
      };

      label();
      setAttribute(frame, 'data-menu', isSidebar ? 'drawer' : 'drawer-end');
      dialog.append(region);
      scope.onStop(() => {
        middle[isSidebar ? 'before' : 'after'](region);
      });
      openLevel(scope, { host: dialog, panel: region, close, transient: true });
      showModal(scope, dialog, close, () => (host[`${side}Open`] = false));
      scope.listen(layout.close, 'click', close);
      // While capturing, as routers stop the clicks that they handle.
      scope.listen(
        region,
        'click',
        (event) => {
          const path = pathOf(event);
          if (path.slice(0, path.indexOf(region)).some(leadsAway)) close();
        },
        true,
      );
      return label;
    },
  );
}
