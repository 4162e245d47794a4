import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected } from '../../core/effect.js';
import { sharedStyles, type RootStyle } from '../../core/sheets.js';
import { descendants, rootOf } from '../../core/tree.js';
import colors from '../../generated/core/colors.css.js';
import rootRules from '../../generated/elements/shell/root.css.js';
import { beforeFolding } from '../navbar/menus/before-folding.js';
import type { UiNavbar } from '../navbar/navbar.js';
import { SIDE_MODES, surroundings, type Surroundings } from '../navbar/menus/surroundings.js';
import { contentOf } from './content.js';
import { closeWrittenGroups, noteGroups, restoreGroups } from './open-groups.js';
import { sidebarModeOf, type State } from './state.js';
import type { ShellView } from './view.js';

const isBar = (node: Element): node is UiNavbar => node.localName === 'ui-navbar';

function surround(bar: UiNavbar, next: Surroundings): void {
  const old = surroundings.get(bar);
  if (next.mode === 'mini' && old?.mode !== 'mini') beforeFolding.get(bar)?.();
  surroundings.set(bar, next);
  if (old?.mode === next.mode) return;
  if (bar.hasUpdated) bar.requestUpdate();
  if (next.mode === 'mini') (bar.hasUpdated ? noteGroups : closeWrittenGroups)(bar);
  else if (old?.mode === 'mini' && bar.isConnected) restoreGroups(bar);
}

/** Gives the vertical bars in the sidebar its mode, and keeps the shell's rules in the page's roots. */
export function adaptSideMenus(
  owner: ReactiveElement,
  { sidebar, header, footer }: ShellView,
  state: () => State,
): void {
  // A bar may go straight from one shell to another, whose entry must then stay.
  const release = (bar: UiNavbar): void => {
    if (surroundings.get(bar)?.owner === owner) surround(bar, { owner });
  };

  whileConnected(owner, (scope) => {
    let adapted: UiNavbar[] = [];
    const setPageStyles = sharedStyles();
    scope.onStop(() => {
      setPageStyles([]);
      adapted.forEach(release);
    });

    return () => {
      const mode = state().collapsed.sidebar
        ? 'drawer'
        : SIDE_MODES.find((name) => name === sidebarModeOf(state()));
      const bars = descendants(sidebar).filter(isBar);
      adapted.filter((bar) => !bars.includes(bar)).forEach(release);
      adapted = bars;
      for (const bar of bars) surround(bar, { owner, mode });
      const roots = new Set([owner, ...bars, ...[header, footer].flatMap(contentOf)].map(rootOf));
      setPageStyles([
        [owner.ownerDocument, colors],
        ...[...roots].map((root): RootStyle => [root, rootRules]),
      ]);
    };
  });
}
