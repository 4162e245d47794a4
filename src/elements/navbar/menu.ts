import { boxOf, isRtl } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import { requestToggle } from '../../core/events.js';
import { openLevel } from '../../overlay/layers.js';
import { showModal } from '../../overlay/modal.js';
import { ancestors } from '../../core/tree.js';
import { dismiss } from '../../overlay/closing.js';
import { float } from '../../overlay/float.js';
import type { Bar } from './bar.js';
import { isPinnedBox } from '../../pinning/sticking.js';

const NARROWEST_IN_FLOW = 240;

/** Whether a menu in the page's flow would be cramped, cut off or out of scrolling's reach. */
function lacksRoom({ host, bar, menu }: Bar): boolean {
  const { bottom } = boxOf(menu);
  const confines = (box: Element): boolean =>
    !box.matches('html,body') &&
    box.clientHeight > 0 &&
    (boxOf(box).bottom < bottom - 1 || isPinnedBox(box));
  return bar.offsetWidth < NARROWEST_IN_FLOW || ancestors(host).some(confines);
}

/** Shows the collapsed menu while it is open: under the bar, over the page, or as a modal. */
export function collapsedMenu(bar: Bar): void {
  const { host, menu, dialog } = bar;
  const close = (): void => {
    requestToggle(host, false);
  };
  // For a menu that can no longer be seen, which is not the page's to refuse.
  const drop = (): void => {
    host.open = false;
  };

  effect(
    host,
    () => {
      const { menu, position, edge } = bar.options;
      return host.open && bar.collapsed && menu + position + edge;
    },
    (scope) => {
      const { position, edge } = bar.options;
      const modal = bar.options.menu !== 'inline';
      // The menu moves to after its toggle, so that Tab goes on into it.
      (modal ? dialog : bar.bar).append(menu);
      scope.onStop(() => {
        bar.brand.after(menu);
      });

      const floats = !modal && (position !== 'static' || edge === 'bottom' || lacksRoom(bar));
      openLevel(scope, { host, panel: menu, close, transient: true });
      dismiss(scope, host, close, floats);
      if (modal) {
        showModal(scope, dialog, close, drop);
        scope.listen(bar.close, 'click', close);
      }
      if (!floats) return;
      const side = edge === 'top' ? 'below' : 'above';
      return float(
        scope,
        menu,
        () => ({ anchor: bar.bar, stretch: true, side, alignFar: !isRtl(host) }),
        drop,
      );
    },
  );
}
