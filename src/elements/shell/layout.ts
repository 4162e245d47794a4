import { readOptions, type Options, type SidebarMode } from './options.js';
import type { UiShell } from './shell.js';
import { createView, type ShellView, type Side } from './view.js';

/** The inside of a shell, which its controllers share and pages never see. */
export interface Layout extends ShellView {
  readonly host: UiShell;
  readonly internals: ElementInternals;
  options: Options;
  /** Whether the sides are drawers. */
  collapsed: boolean;
  /** The side that is open as a drawer. */
  drawer?: Side;
  /** The mode that a hidden sidebar comes back in. */
  lastShownMode: SidebarMode;
  /** The `data-toggle` button that was pressed last. */
  lastToggle?: HTMLElement;
}

export const createLayout = (host: UiShell): Layout => ({
  ...createView(),
  host,
  internals: host.attachInternals(),
  options: readOptions(host),
  collapsed: false,
  lastShownMode: 'full',
});

/** How the sidebar is drawn now. A drawer has room for the full one. */
export const sidebarModeOf = ({ collapsed, options }: Layout): SidebarMode =>
  collapsed ? 'full' : options.sidebar;
