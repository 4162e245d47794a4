import { setState } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { pageStyles } from '../../core/sheets.js';
import { descendants, rootOf } from '../../core/tree.js';
import { isOn } from '../../core/values.js';
import colors from '../../generated/core/colors.css.js';
import pageRules from '../../generated/elements/shell/root.css.js';
import { adapters } from '../navbar/adapters.js';
import type { UiNavbar } from '../navbar/navbar.js';
import type { UiSubnav } from '../subnav/subnav.js';
import { contentOf } from './content.js';
import type { Layout } from './layout.js';

const STATES = ['compact', 'mini', 'drawer'];

const isBar = (node: Element): node is UiNavbar => node.localName === 'ui-navbar';

function adapt(bar: UiNavbar, mode?: string): void {
  adapters.set(bar, (internals) => {
    const applies = isOn(bar.vertical) && !bar.collapsed;
    for (const name of STATES) setState(internals, `_${name}`, applies && mode === name);
    return applies && mode === 'mini';
  });
  // Has it lay itself out, as after a change of `flyout`, which keeps its value.
  if (bar.hasUpdated) bar.requestUpdate('flyout', !bar.flyout);
  else if (mode === 'mini') {
    // A group that is written `open` is meant to be open in place, not over the page.
    for (const group of bar.querySelectorAll<UiSubnav>('ui-subnav')) group.open &&= false;
  }
}

/** Tells the vertical bars in the sidebar its mode, and keeps the shell's rules in the page's roots. */
export function adaptSideMenus(layout: Layout): void {
  const { host, sidebar, header, footer } = layout;
  // A bar may go straight from one shell to another, whose entry must then stay.
  const told = new Map<UiNavbar, { mode: string; adapter: unknown }>();
  const release = (bar: UiNavbar): void => {
    if (adapters.get(bar) === told.get(bar)!.adapter) adapt(bar);
    told.delete(bar);
  };

  whileConnected(host, (scope) => {
    const setPageStyles = pageStyles();
    scope.onStop(() => {
      setPageStyles([]);
      for (const [bar] of told) release(bar);
    });

    return () => {
      const mode = layout.collapsed ? 'drawer' : layout.options.sidebar;
      const bars = descendants(sidebar).filter(isBar);
      for (const [bar] of told) if (!bars.includes(bar)) release(bar);
      for (const bar of bars) {
        if (told.get(bar)?.mode === mode) continue;
        adapt(bar, mode);
        told.set(bar, { mode, adapter: adapters.get(bar) });
      }
      const roots = new Set([host, ...bars, ...[header, footer].flatMap(contentOf)].map(rootOf));
      setPageStyles([
        [host.ownerDocument, colors],
        ...[...roots].map((root): [Document | ShadowRoot, string] => [root, pageRules]),
      ]);
    };
  });
}
