import { emit } from '../../core/events.js';
import type { Layout } from './layout.js';
import { SIDES, type Side } from './view.js';

/** `ui-beforetoggle` and `ui-toggle` on a shell: the side, and whether it is to be, or is, shown. */
export type UiShellToggleEvent = CustomEvent<{ region: 'sidebar' | 'aside'; open: boolean }>;

/** Whether a side is shown: as an open drawer below the breakpoint, or beside the content above. */
export const isOpen = ({ host, collapsed, options }: Layout, side: Side): boolean =>
  collapsed ? host[`${side}Open`] : options[side] !== 'hidden';

/** Shows or hides a side on the user's behalf, unless the page objects. */
export function requestSide(layout: Layout, region: Side, open: boolean): void {
  const { host } = layout;
  if (isOpen(layout, region) === open) return;
  if (!emit(host, 'ui-beforetoggle', { region, open }, true)) return;
  if (layout.collapsed) host[`${region}Open`] = open;
  else if (region === 'aside') host.aside = open ? 'shown' : 'hidden';
  else host.sidebar = open ? layout.lastShownMode : 'hidden';
}

/** Fires `ui-toggle` and `ui-collapse` after the changes that they stand for. */
export function announceChanges(layout: Layout): void {
  const { host } = layout;
  const was: Partial<Record<Side, { drawer: boolean; beside: boolean }>> = {};
  let wasCollapsed = false;

  host.addController({
    hostUpdated() {
      if (!host.isConnected) return;
      const { collapsed, options } = layout;
      for (const region of SIDES) {
        const now = { drawer: host[`${region}Open`], beside: options[region] !== 'hidden' };
        const old = was[region] ?? now;
        was[region] = now;
        if (now.drawer !== old.drawer) emit(host, 'ui-toggle', { region, open: now.drawer });
        if (now.beside !== old.beside && !collapsed) {
          emit(host, 'ui-toggle', { region, open: now.beside });
        }
      }
      if (collapsed === wasCollapsed) return;
      wasCollapsed = collapsed;
      emit(host, 'ui-collapse', { collapsed });
    },
  });
}
