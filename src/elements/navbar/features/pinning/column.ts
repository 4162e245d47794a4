// A pinned side menu.
import { boxOf, pageScrollerOf, setState } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { watchSizes } from '../../../../core/resize.js';
import { childrenOf } from '../../../../core/tree.js';
import styles from '../../../../generated/elements/navbar/features/pinning/column.css.js';
import { unwrap } from '../../../../menu/items.js';
import { padSides } from '../../../../pinning/safe-area.js';
import { fitSidesUnderZoom } from '../../../../pinning/sides.js';
import { parentBoxOf } from '../../../../pinning/sticking.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, type Bar } from '../registry.js';
import { isColumn, positionOf } from './row.js';

/** Whether a menu shares one column with the page's content: a wide box, with nothing beside it. */
function isAboveContent(host: Element, parent: Element): boolean {
  const own = boxOf(host);
  const isBeside = ({ left, right, width }: DOMRect): boolean =>
    width > 1 && (right < own.left + 1 || left > own.right - 1);
  const isWide = ({ width }: DOMRect): boolean => width > pageScrollerOf(host).clientWidth / 2;
  const others = childrenOf(parent)
    .flatMap(unwrap)
    .filter((node) => node !== host)
    .map(boxOf);
  // The box of text that flows around a float lies under it.
  return others.some(isWide) && !others.some(isBeside) && getComputedStyle(host).float === 'none';
}

/** Holds a side menu between the page's bars. A sticky one lets go where the content would cover it. */
function pinColumn(scope: Scope, { host, internals, view }: Bar, sticky: boolean): void {
  const parent = parentBoxOf(host);
  const setPinned = (on: boolean): void => setState(internals, '_pinned-side', on);
  fitSidesUnderZoom(scope, host);
  setPinned(true);
  watchSizes(scope, () => {
    setPinned(!sticky || !isAboveContent(host, parent));
    padSides(view.bar);
  })([host, parent]);
  scope.onStop(() => {
    setPinned(false);
    view.bar.style.padding = '';
  });
}

addFeature('pinned-column', (bar: Bar<UiNavbar>) => {
  const { host } = bar;
  effect(host, {
    stage: 'prepare',
    when: () => host.vertical,
    start: (scope) => bar.addStyles(scope, styles),
  });
  effect(host, {
    when: () => isColumn(host) && positionOf(host),
    start: (scope, position) => pinColumn(scope, bar, position === 'sticky'),
  });
});
