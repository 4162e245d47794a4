import { isCollapsedAt } from '../../core/collapse.js';
import type { PropertyValues } from '../../core/element.js';
import { isEmpty } from './content.js';
import { readOptions, type Attributes, type Options, type SidebarMode } from './options.js';
import { SIDES, type ShellView, type Side } from './view.js';

/** How a shell is laid out. Each update derives it anew. */
export interface State extends Options {
  /** Whether the sides are drawers. */
  readonly collapsed: boolean;
  /** The side that is open as a drawer. */
  readonly drawer?: Side;
}

export type DrawerRequests = Record<`${Side}Open`, boolean>;

interface ChooseDrawerOptions {
  readonly collapsed: boolean;
  readonly changed: PropertyValues;
}

/** Decides which drawer is open, and clears the request for one that cannot be. */
function chooseDrawer(
  host: Element & DrawerRequests,
  view: ShellView,
  { collapsed, changed }: ChooseDrawerOptions,
): Side | undefined {
  if (host.sidebarOpen && host.asideOpen) {
    host[changed.has('sidebarOpen') ? 'asideOpen' : 'sidebarOpen'] = false;
  }
  const side = SIDES.find((name) => host[`${name}Open`]);
  if (!side || (collapsed && !isEmpty(view[side]))) return side;
  // Its content may yet be parsed.
  if (!collapsed || host.ownerDocument.readyState !== 'loading') host[`${side}Open`] = false;
  return undefined;
}

export function deriveState(
  host: Element & Attributes & DrawerRequests,
  view: ShellView,
  changed: PropertyValues,
): State {
  const options = readOptions(host);
  const collapsed = isCollapsedAt(host, options.breakpoint);
  return { ...options, collapsed, drawer: chooseDrawer(host, view, { collapsed, changed }) };
}

/** How the sidebar is drawn now. A drawer has room for the full one. */
export const sidebarModeOf = ({ collapsed, sidebar }: State): SidebarMode =>
  collapsed ? 'full' : sidebar;
