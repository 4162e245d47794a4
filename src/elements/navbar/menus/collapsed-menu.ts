import { boxOf, isPinnedBox, isRtl } from '../../../core/dom.js';
import { effect, type Scope } from '../../../core/effect.js';
import { matches } from '../../../core/native.js';
import { atStage } from '../../../core/stages.js';
import { ancestors } from '../../../core/tree.js';
import { isPageItem } from '../../../menu/items.js';
import { endClosing, keepDisplayed } from '../../../overlay/closing.js';
import { openFloating, openInFlow, type Menu } from '../../../overlay/open.js';
import { requestToggle, type Toggleable } from '../../../overlay/toggling.js';
import type { Bar } from '../features/registry.js';
import type { NavbarView } from '../view/view.js';

const NARROWEST_IN_FLOW = 240;

/** Whether a menu in the page's flow would be cramped, cut off or out of scrolling's reach. */
function lacksRoom(host: Element, { bar, menu }: NavbarView): boolean {
  const { bottom } = boxOf(menu);
  const confines = (box: Element): boolean =>
    !matches(box, 'html,body') &&
    box.clientHeight > 0 &&
    (boxOf(box).bottom < bottom - 1 || isPinnedBox(box));
  return bar.offsetWidth < NARROWEST_IN_FLOW || ancestors(host).some(confines);
}

/** Shows the collapsed menu while it is open: under the bar, over the page, or as a modal. */
export function collapsedMenu(
  host: Toggleable & { readonly collapsed: boolean },
  view: NavbarView,
  { options, hooks }: Pick<Bar, 'options' | 'hooks'>,
): void {
  const { bar, menuBounds, menu: panel } = view;
  const menu: Menu = {
    host,
    panel,
    close: () => requestToggle(host, false),
    drop: () => (host.open = false),
    isItem: isPageItem,
    animatesOut: () => !host.open && host.collapsed,
  };

  const form = (): 'modal' | 'above' | 'below' | 'in-flow' => {
    // While the drawer's code is on its way, the menu opens under the bar.
    if (options().menu !== 'inline' && hooks.openModal) return 'modal';
    if (options().edge === 'bottom') return 'above';
    return [host, bar].some(isPinnedBox) ? 'below' : 'in-flow';
  };
  const show = (scope: Scope, shownAs: ReturnType<typeof form>): (() => void) | undefined => {
    if (shownAs === 'modal') {
      hooks.openModal!(scope, menu);
      return;
    }
    // The menu moves to after its toggle, so that Tab goes on into it.
    const display = keepDisplayed(scope, panel, menu.animatesOut);
    bar.append(panel);
    display.onStop(() => menuBounds[0].after(panel));
    if (shownAs === 'in-flow' && !lacksRoom(host, view)) {
      openInFlow(scope, menu);
      return;
    }
    const side = shownAs === 'above' ? 'above' : 'below';
    return openFloating(scope, display, {
      menu,
      anchoring: () => ({
        anchor: bar,
        stretch: true,
        side,
        alignFar: !isRtl(host),
      }),
    });
  };
  effect(host, {
    stage: 'overlay',
    when: () => host.open && host.collapsed && form(),
    start: show,
  });
  atStage(host, 'overlay', () => host.collapsed || endClosing(panel));
}
