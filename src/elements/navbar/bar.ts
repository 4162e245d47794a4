import { contexts, menus } from '../../menu/context.js';
import type { UiSubnav } from '../subnav/subnav.js';
import type { UiNavbar } from './navbar.js';
import { readOptions, type Options } from './options.js';
import { createView, type NavbarView } from './view.js';

/** The inside of a navbar, which its controllers share and pages never see. */
export interface Bar extends NavbarView {
  readonly host: UiNavbar;
  readonly internals: ElementInternals;
  options: Options;
  collapsed: boolean;
  /** The children that belong in the default slot. */
  nodes: (Element | Text)[];
  /** How many of `nodes` stay in the bar. The rest are under More. */
  kept: number;
  more?: UiSubnav;
  printing?: boolean;
  /** Counts the changes to the children, so that a controller can tell if it has seen the last. */
  revision: number;
  /** Where a pinned bar is held. */
  pin?: Pin;
  /** Rules for the host that depend on where it is pinned. */
  pinStyles: string;
  /** Whether the next update must lay the bar out, even if no property has changed. */
  stale: boolean;
  /** Has the bar lay itself out again. */
  readonly refresh: () => void;
}

/** A horizontal bar that is held at an edge. */
export interface Pin {
  readonly host: Element;
  readonly edge: 'top' | 'bottom';
  /** What scrolls under it: the page, or a box around a sticky bar. None while it cannot stick. */
  scroller?: Element;
  height: number;
  /** The room taken by the bars between it and the edge. */
  offset: number;
  stuck?: boolean;
  /** Whether `hide-on-scroll` has sent it away. */
  away?: boolean;
  /** Works out its place among the other pinned bars and applies it. */
  readonly render: () => void;
}

export function createBar(host: UiNavbar): Bar {
  const bar: Bar = {
    ...createView(),
    host,
    internals: host.attachInternals(),
    options: readOptions(host),
    collapsed: false,
    nodes: [],
    kept: Infinity,
    revision: 0,
    pinStyles: '',
    stale: true,
    refresh() {
      bar.stale = true;
      host.requestUpdate();
    },
  };
  menus.add(host);
  for (const holder of [host, bar.bar, bar.menu]) contexts.set(holder, null);
  return bar;
}
