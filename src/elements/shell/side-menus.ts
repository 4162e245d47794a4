import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected } from '../../core/effect.js';
import { sharedStyles, type RootStyle } from '../../core/sheets.js';
import { descendants, rootOf } from '../../core/tree.js';
import colors from '../../generated/core/colors.css.js';
import rootRules from '../../generated/elements/shell/root.css.js';
import type { UiNavbar } from '../navbar/navbar.js';
import { SIDE_MODES, surroundings, type Surroundings } from '../navbar/menus/surroundings.js';
import type { UiSubnav } from '../subnav/subnav.js';
import { contentOf } from './content.js';
import type { State } from './state.js';
import type { ShellView } from './view.js';

const isBar = (node: Element): node is UiNavbar => node.localName === 'ui-navbar';

function surround(bar: UiNavbar, next: Surroundings): void {
  const old = surroundings.get(bar);
  surroundings.set(bar, next);
  if (old?.mode === next.mode) return;
  if (bar.hasUpdated) bar.requestUpdate();
  else if (next.mode === 'mini') {
    // A group that is written `open` is meant to be open in place, not over the page.
    for (const group of bar.querySelectorAll<UiSubnav>('ui-subnav')) group.open &&= false;
  }
}

/** Gives the vertical bars in the sidebar its mode, and keeps the shell's rules in the page's roots. */
export function adaptSideMenus(
  owner: ReactiveElement,
  { sidebar, header, footer }: ShellView,
  state: () => Pick<State, 'collapsed' | 'sidebar'>,
): void {
  // A bar may go straight from one shell to another, whose entry must then stay.
  const release = (bar: UiNavbar): void => {
    if (surroundings.get(bar)?.owner === owner) surround(bar, { owner });
  };

  whileConnected(owner, (scope) => {
    let told: UiNavbar[] = [];
    const setPageStyles = sharedStyles();
    scope.onStop(() => {
      setPageStyles([]);
      told.forEach(release);
    });

    return () => {
      const mode = state().collapsed
        ? 'drawer'
        : SIDE_MODES.find((name) => name === state().sidebar);
      const bars = descendants(sidebar).filter(isBar);
      told.filter((bar) => !bars.includes(bar)).forEach(release);
      told = bars;
      for (const bar of bars) surround(bar, { owner, mode });
      const roots = new Set([owner, ...bars, ...[header, footer].flatMap(contentOf)].map(rootOf));
      setPageStyles([
        [owner.ownerDocument, colors],
        ...[...roots].map((root): RootStyle => [root, rootRules]),
      ]);
    };
  });
}
