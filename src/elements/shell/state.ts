import { isCollapsedAt } from '../../core/collapse.js';
import type { PropertyValues } from '../../core/element.js';
import { isEmpty } from './content.js';
import { readOptions, type Attributes, type Options, type SidebarMode } from './options.js';
import { SIDES, type ShellView, type Side } from './view.js';

/** What the user has made of the sidebar, which no attribute holds. */
export interface Adjustments {
  /** The full sidebar's width in px. With `default`, one that the page inherits is set aside. */
  readonly width?: number | 'default';
  /** Whether a mini sidebar is drawn in full for now. */
  readonly widened?: boolean;
}

export interface Adjustable {
  readonly adjustments: () => Adjustments;
  /** Changes some of them, and updates the shell. */
  readonly adjust: (changes: Adjustments) => void;
}

/** How a shell is laid out. Each update derives it anew. */
export interface State extends Options, Adjustments {
  /** Whether each side is a drawer. */
  readonly collapsed: Readonly<Record<Side, boolean>>;
  /** The side that is open as a drawer. */
  readonly drawer?: Side;
}

export type DrawerRequests = Record<`${Side}Open`, boolean>;

interface ChooseDrawerOptions {
  readonly collapsed: State['collapsed'];
  readonly changed: PropertyValues;
}

/** Decides which drawer is open, and clears the request for one that cannot be. */
function chooseDrawer(
  host: Element & DrawerRequests,
  view: ShellView,
  { collapsed, changed }: ChooseDrawerOptions,
): Side | undefined {
  for (const side of SIDES) if (!collapsed[side]) host[`${side}Open`] = false;
  if (host.sidebarOpen && host.asideOpen) {
    host[changed.has('sidebarOpen') ? 'asideOpen' : 'sidebarOpen'] = false;
  }
  const side = SIDES.find((name) => host[`${name}Open`]);
  if (!side || !isEmpty(view[side])) return side;
  // Its content may yet be parsed.
  if (host.ownerDocument.readyState !== 'loading') host[`${side}Open`] = false;
  return undefined;
}

export function deriveState(
  host: Element & Attributes & DrawerRequests,
  view: ShellView,
  changed: PropertyValues,
): State {
  const options = readOptions(host);
  const collapsed = {
    sidebar: isCollapsedAt(host, options.breakpoints.sidebar),
    aside: isCollapsedAt(host, options.breakpoints.aside),
  };
  return { ...options, collapsed, drawer: chooseDrawer(host, view, { collapsed, changed }) };
}

/** How the sidebar is drawn now. A drawer has room for the full one. */
export const sidebarModeOf = ({ collapsed, sidebar, widened }: State): SidebarMode =>
  collapsed.sidebar || (widened && sidebar === 'mini') ? 'full' : sidebar;
